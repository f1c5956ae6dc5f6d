import type { State } from "../../../../model/state.ts";
import type { PaintCall, PaintFunction } from "../../paint/calls.ts";
import type { Draw, Engine } from "../engine.ts";
import { fadedIconInState } from "../kit/faded-icon.ts";
import { drawArrow, drawOptionTab } from "./arrows.ts";
import { drawBox, drawSlider } from "./box.ts";
import { drawExpander } from "./expander.ts";
import { drawFlatBox } from "./flat-box.ts";
import { drawFocus } from "./focus.ts";
import { drawBoxGap, drawShadow, drawShadowGap } from "./frame.ts";
import { drawHandle, drawResizeGrip } from "./grips.ts";
import { Look, type Part } from "./look.ts";
import { SYNTAX } from "./options.ts";
import { drawLine } from "./separator.ts";
import { drawExtension } from "./tab.ts";
import { drawLayout } from "./text.ts";
import { drawCheck, drawOption } from "./toggles.ts";

function withLook<F extends PaintFunction>(part: Part<F>): Draw<F> {
  return (call: PaintCall<F> & { readonly state: State }, context) => part(call, new Look(context, call.state));
}

/** Murrine 0.98.2, on a screen without a compositor. */
export const murrine: Engine = {
  name: "murrine",
  options: SYNTAX,
  clipOf: (call) => (call.function === "focus" ? undefined : call.area),
  iconInState: fadedIconInState,
  draw: {
    arrow: withLook(drawArrow),
    box: withLook(drawBox),
    box_gap: withLook(drawBoxGap),
    check: withLook(drawCheck),
    expander: withLook(drawExpander),
    extension: withLook(drawExtension),
    flat_box: withLook(drawFlatBox),
    focus: withLook(drawFocus),
    handle: withLook(drawHandle),
    hline: withLook(drawLine),
    layout: withLook(drawLayout),
    option: withLook(drawOption),
    resize_grip: withLook(drawResizeGrip),
    shadow: withLook(drawShadow),
    shadow_gap: withLook(drawShadowGap),
    slider: withLook(drawSlider),
    tab: withLook(drawOptionTab),
    vline: withLook(drawLine),
  },
};

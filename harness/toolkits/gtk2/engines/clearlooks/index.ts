import type { PaintCall, PaintFunction } from "../../paint/calls.ts";
import type { Draw, Engine } from "../engine.ts";
import { fadedIconInState } from "../kit/faded-icon.ts";
import { drawArrow, drawUpAndDown } from "./arrows.ts";
import { drawBox, drawFlatBox } from "./boxes.ts";
import { Brush } from "./brush.ts";
import { drawFocus } from "./focus.ts";
import { drawLabelledFrame, drawPage, drawShadow } from "./frames.ts";
import { drawHandle, drawResizeGrip } from "./grips.ts";
import { drawCheck, drawRadio } from "./indicators.ts";
import { ALL_OPTIONS } from "./options.ts";
import { barClip } from "./progress.ts";
import { drawScaleKnob } from "./scale.ts";
import { drawScrollbarSlider } from "./scrollbar-slider.ts";
import { drawHline, drawVline } from "./separators.ts";
import { drawTab } from "./tabs.ts";
import { drawLayout } from "./text.ts";

type Part<F extends PaintFunction> = (brush: Brush, call: PaintCall<F>) => void;

function brushed<F extends PaintFunction>(part: Part<F>): Draw<F> {
  return (call, context) => part(new Brush(context, call.state), call);
}

/** Any other detail goes to the built-in engine. */
function byDetail<F extends PaintFunction>(parts: Record<string, Part<F>>): Draw<F> {
  const table = new Map<string | undefined, Part<F>>(Object.entries(parts));
  return (call, context) => {
    const part = table.get(call.detail);
    if (part) part(new Brush(context, call.state), call);
    else context.inherited(call as PaintCall);
  };
}

/** Clearlooks, as in gtk-engines 2.20.2. */
export const clearlooks: Engine = {
  name: "clearlooks",
  options: ALL_OPTIONS,
  draw: {
    arrow: brushed<"arrow">(drawArrow),
    box: brushed<"box">(drawBox),
    box_gap: byDetail<"box_gap">({ notebook: drawPage }),
    check: brushed<"check">(drawCheck),
    extension: byDetail<"extension">({ tab: drawTab }),
    flat_box: brushed<"flat_box">(drawFlatBox),
    focus: brushed<"focus">(drawFocus),
    handle: brushed<"handle">(drawHandle),
    hline: brushed<"hline">(drawHline),
    layout: drawLayout,
    option: brushed<"option">(drawRadio),
    resize_grip: brushed<"resize_grip">(drawResizeGrip),
    shadow: brushed<"shadow">(drawShadow),
    shadow_gap: byDetail<"shadow_gap">({ frame: drawLabelledFrame }),
    slider: byDetail<"slider">({ hscale: drawScaleKnob, vscale: drawScaleKnob, slider: drawScrollbarSlider }),
    tab: brushed<"tab">(drawUpAndDown),
    vline: brushed<"vline">(drawVline),
  },
  clipOf(call, widget) {
    if (call.function === "focus") return undefined;
    return call.area && call.function === "box" && call.detail === "bar" ? barClip(call.area, widget) : call.area;
  },
  iconInState: fadedIconInState,
};

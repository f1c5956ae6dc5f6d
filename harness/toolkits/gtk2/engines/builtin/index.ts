import type { Engine } from "../engine.ts";
import { drawArrow, drawExpander, drawTab } from "./arrows.ts";
import { drawBox, drawSlider } from "./box.ts";
import { drawDiamond } from "./diamond.ts";
import { drawFlatBox } from "./flat-box.ts";
import { drawFocus } from "./focus.ts";
import { drawExtension, drawGapped } from "./gaps.ts";
import { drawResizeGrip } from "./grip.ts";
import { drawHandle } from "./handle.ts";
import { iconInState } from "./icon.ts";
import { drawCheck, drawOption } from "./indicators.ts";
import { drawHline, drawVline } from "./lines.ts";
import { drawShadow } from "./shadow.ts";
import { drawSpinner } from "./spinner.ts";
import { drawLayout } from "./text.ts";

/** What GTK draws by itself: the look known as Raleigh. It answers every call. */
export const builtin = {
  name: "",
  options: [],
  draw: {
    arrow: drawArrow,
    box: drawBox,
    box_gap: drawGapped,
    check: drawCheck,
    diamond: drawDiamond,
    expander: drawExpander,
    extension: drawExtension,
    flat_box: drawFlatBox,
    focus: drawFocus,
    handle: drawHandle,
    hline: drawHline,
    layout: drawLayout,
    option: drawOption,
    resize_grip: drawResizeGrip,
    shadow: drawShadow,
    shadow_gap: drawGapped,
    slider: drawSlider,
    spinner: drawSpinner,
    tab: drawTab,
    vline: drawVline,
  } satisfies Required<Engine["draw"]>,
  iconInState,
} satisfies Engine;

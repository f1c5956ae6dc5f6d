import type { Engine } from "../engine.ts";
import { drawOutline } from "../kit/edging.ts";
import { fadedIconInState } from "../kit/faded-icon.ts";
import { drawPlainLayout, drawSmoothDiamond, drawThinGap, drawThinTab } from "../kit/thin-parts.ts";
import { drawBox, drawShadow } from "./boxes.ts";
import { drawHline, drawVline } from "./lines.ts";
import { drawCheck, drawHandle, drawRadio, drawResizeGrip } from "./marks.ts";

/** Mist, as in gtk-engines 2.20.2: flat, with borders of one pixel. */
export const mist: Engine = {
  name: "mist",
  options: [],
  wantsEmptyBlock: true,
  draw: {
    box: drawBox,
    box_gap: drawThinGap,
    check: drawCheck,
    diamond: drawSmoothDiamond,
    extension: drawThinTab,
    focus: ({ rect, state }, { canvas, style }) => drawOutline(canvas, rect, style.dark(state)),
    handle: drawHandle,
    hline: drawHline,
    layout: drawPlainLayout,
    option: drawRadio,
    resize_grip: drawResizeGrip,
    shadow: drawShadow,
    shadow_gap: drawThinGap,
    tab: drawBox,
    vline: drawVline,
  },
  iconInState: fadedIconInState,
};

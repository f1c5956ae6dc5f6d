import type { Engine } from "../engine.ts";
import { drawSmoothDiamond, drawThinGap, drawThinTab } from "../kit/thin-parts.ts";
import { drawBox, drawCheck, drawHline, drawShadow, drawVline } from "./boxes.ts";
import { drawArrow, drawRadio } from "./marks.ts";
import { OPTIONS } from "./options.ts";
import { drawHandle, drawSlider } from "./sliders.ts";

/** ThinIce, as in gtk-engines 2.20.2: thin bevels, and slashes or dots on whatever can be dragged. */
export const thinice: Engine = {
  name: "thinice",
  options: OPTIONS,
  draw: {
    arrow: drawArrow,
    box: drawBox,
    box_gap: drawThinGap,
    check: drawCheck,
    diamond: drawSmoothDiamond,
    extension: drawThinTab,
    handle: drawHandle,
    hline: drawHline,
    option: drawRadio,
    shadow: drawShadow,
    shadow_gap: drawThinGap,
    slider: drawSlider,
    tab: drawBox,
    vline: drawVline,
  },
};

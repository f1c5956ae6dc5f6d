import type { Engine } from "../engine.ts";
import { drawPlainLayout } from "../kit/thin-parts.ts";
import { drawBox } from "./boxes.ts";
import { drawFocus, drawGapped, drawShadow } from "./frames.ts";
import { drawCheck, drawRadio } from "./indicators.ts";
import { drawArrow, drawHandle, drawLine, drawUpAndDown } from "./marks.ts";
import { drawSlider } from "./ranges.ts";
import { drawTab } from "./tabs.ts";

/** Crux, as in gtk-engines 2.20.2: gradients inside dark outlines. */
export const crux: Engine = {
  name: "crux-engine",
  options: [],
  draw: {
    arrow: drawArrow,
    box: drawBox,
    box_gap: drawGapped,
    check: drawCheck,
    extension: drawTab,
    focus: drawFocus,
    handle: drawHandle,
    hline: drawLine,
    layout: drawPlainLayout,
    option: drawRadio,
    shadow: drawShadow,
    shadow_gap: drawGapped,
    slider: drawSlider,
    tab: drawUpAndDown,
    vline: drawLine,
  },
};

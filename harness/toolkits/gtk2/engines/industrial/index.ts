import type { Engine } from "../engine.ts";
import { fadedIconInState } from "../kit/faded-icon.ts";
import { drawBox, drawFocus } from "./boxes.ts";
import { drawCheck, drawHandle, drawLine, drawRadio, drawSlider } from "./marks.ts";
import { drawGapped, drawTab } from "./notebook.ts";
import { OPTIONS } from "./plate.ts";

/** Industrial, as in gtk-engines 2.20.2: everything is the `fg` colour at some opacity. */
export const industrial: Engine = {
  name: "industrial",
  options: OPTIONS,
  draw: {
    box: drawBox,
    box_gap: drawGapped,
    check: drawCheck,
    extension: drawTab,
    focus: drawFocus,
    handle: drawHandle,
    hline: drawLine,
    option: drawRadio,
    shadow: drawBox,
    shadow_gap: drawGapped,
    slider: drawSlider,
    vline: drawLine,
  },
  iconInState: fadedIconInState,
};

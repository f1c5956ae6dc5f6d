import type { Engine } from "../engine.ts";
import { isInMenuCombo } from "../kit/combos.ts";
import { drawHandle } from "./bars.ts";
import { drawShadow } from "./bevels.ts";
import { drawBox, drawSlider } from "./boxes.ts";
import { clipOf } from "./fields.ts";
import { drawArrow, drawCheck, drawEtchedLine, drawRadio } from "./marks.ts";
import { drawTab } from "./tabs.ts";

/** The look of Windows 95, as in gtk-engines 2.20.2. */
export const redmond: Engine = {
  name: "redmond95",
  options: [],
  draw: {
    arrow: drawArrow,
    box: drawBox,
    check: drawCheck,
    extension: drawTab,
    handle: drawHandle,
    hline: ({ rect, state }, context) => drawEtchedLine(context, rect, state, false),
    option: drawRadio,
    shadow: drawShadow,
    slider: drawSlider,
    // A drop-down button's arrow and line are drawn with its box.
    tab: () => {},
    vline({ rect, state }, context) {
      if (!isInMenuCombo(context.widget)) drawEtchedLine(context, rect, state, true);
    },
  },
  clipOf,
};

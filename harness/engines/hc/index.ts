import { drawExpanderIn } from "../builtin/arrows.ts";
import { drawFlatBox } from "../builtin/flat-box.ts";
import { drawGripIn } from "../builtin/grip.ts";
import type { Engine } from "../engine.ts";
import { drawPlainLayout, drawSmoothDiamond } from "../kit/thin-parts.ts";
import { drawBox, drawGapped, drawShadow, drawSlider, drawTab } from "./boxes.ts";
import { drawHandle, drawHline, drawVline, starkShades } from "./lines.ts";
import { drawArrow, drawCheck, drawDropDownArrow, drawRadio } from "./marks.ts";
import { OPTIONS } from "./options.ts";

/** The high-contrast engine, as in gtk-engines 2.20.2: thick borders in the `fg` colour. */
export const hcengine: Engine = {
  name: "hcengine",
  options: OPTIONS,
  draw: {
    arrow: drawArrow,
    box: drawBox,
    box_gap: drawGapped,
    check: drawCheck,
    diamond: (call, { canvas, style }) => drawSmoothDiamond(call, { canvas, style: starkShades(style) }),
    expander: (call, context) =>
      drawExpanderIn(context, call, context.style.base(call.state), context.style.text(call.state)),
    extension: drawTab,
    flat_box(call, context) {
      if (call.detail === "tooltip") drawBox(call, context);
      // The engine never loads a `bg_pixmap`, so it fills as GTK does in a pixmap.
      else drawFlatBox(call, { ...context, offscreen: true });
    },
    handle: drawHandle,
    hline: drawHline,
    layout: drawPlainLayout,
    option: drawRadio,
    resize_grip(call, { canvas, style }) {
      const [{ state }, { light, dark }] = [call, starkShades(style)];
      drawGripIn(canvas, call, { bg: style.bg(state), light: light(state), dark: dark(state) });
    },
    shadow: drawShadow,
    shadow_gap: drawGapped,
    slider: drawSlider,
    tab: drawDropDownArrow,
    vline: drawVline,
  },
};

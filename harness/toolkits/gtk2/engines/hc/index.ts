import type { Color } from "../../../../base/color/color.ts";
import { clamp } from "../../../../base/geometry/numbers.ts";
import { drawExpanderIn } from "../builtin/arrows.ts";
import type { Engine } from "../engine.ts";
import { drawPlainLayout, drawSmoothDiamond } from "../kit/thin-parts.ts";
import { drawBox, drawGapped, drawShadow, drawSlider, drawTab } from "./boxes.ts";
import { drawHandle, drawHline, drawVline } from "./lines.ts";
import { drawArrow, drawCheck, drawDropDownArrow, drawRadio } from "./marks.ts";
import { OPTIONS } from "./options.ts";

const HALF_RANGE = 0xffff / 2;

function moved({ red, green, blue }: Color, amount: number): Color {
  const move = (channel: number): number => Math.trunc(clamp(channel + amount, 0, 0xffff));
  return { red: move(red), green: move(green), blue: move(blue) };
}

/** The high-contrast engine, as in gtk-engines 2.20.2: thick borders in the `fg` colour. */
export const hcengine: Engine = {
  name: "hcengine",
  options: OPTIONS,
  ownShades: { light: (bg) => moved(bg, HALF_RANGE), dark: (bg) => moved(bg, -HALF_RANGE) },
  draw: {
    arrow: drawArrow,
    box: drawBox,
    box_gap: drawGapped,
    check: drawCheck,
    diamond: drawSmoothDiamond,
    expander: (call, context) =>
      drawExpanderIn(context, call, context.style.base(call.state), context.style.text(call.state)),
    extension: drawTab,
    flat_box(call, context) {
      if (call.detail === "tooltip") drawBox(call, context);
      else context.inherited(call);
    },
    handle: drawHandle,
    hline: drawHline,
    layout: drawPlainLayout,
    option: drawRadio,
    shadow: drawShadow,
    shadow_gap: drawGapped,
    slider: drawSlider,
    tab: drawDropDownArrow,
    vline: drawVline,
  },
};

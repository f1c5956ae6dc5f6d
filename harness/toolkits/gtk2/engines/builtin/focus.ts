import { BLACK, type Color, WHITE } from "../../../../base/color/color.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Style } from "../../style/style.ts";
import type { Draw } from "../engine.ts";
import { drawFocusLine, focusDashes } from "../kit/focus-line.ts";

function focusColor({ detail, state }: PaintCall, style: Style): Color {
  if (detail === "colorwheel_light") return BLACK;
  return detail === "colorwheel_dark" ? WHITE : style.fg(state);
}

export const drawFocus: Draw<"focus"> = (call, context) => {
  const { style } = context;
  if (style.number("focus-line-width") <= 0) return;
  const dash = call.detail === "add-mode" ? [4, 4] : focusDashes(style);
  // GTK reads the bytes as signed, and cairo draws nothing once it is given a negative length.
  if (dash.every((length) => length <= 127)) drawFocusLine(context, call.rect, focusColor(call, style), dash);
};

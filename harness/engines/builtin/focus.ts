import { BLACK, type Color, WHITE } from "../../color/color.ts";
import { sum } from "../../geometry/numbers.ts";
import { inset } from "../../geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Style } from "../../style/style.ts";
import { Path } from "../../svg/path.ts";
import type { Draw } from "../engine.ts";
import { dashedRect } from "../kit/dashes.ts";

function focusColor({ detail, state }: PaintCall, style: Style): Color {
  if (detail === "colorwheel_light") return BLACK;
  return detail === "colorwheel_dark" ? WHITE : style.fg(state);
}

/** Each byte of the pattern is the length of a dash or a space. */
function dashesOf({ detail }: PaintCall, style: Style): number[] {
  if (detail === "add-mode") return [4, 4];
  const [pattern = ""] = (style.string("focus-line-pattern") ?? "").split("\0");
  return [...Buffer.from(pattern)];
}

export const drawFocus: Draw<"focus"> = (call, { canvas, style }) => {
  const width = style.number("focus-line-width");
  if (width <= 0) return;
  const dash = dashesOf(call, style);
  // GTK reads the bytes as signed, and cairo draws nothing once it is given a negative length.
  if (dash.some((length) => length > 127)) return;
  const [centreLine, color] = [inset(call.rect, width / 2), focusColor(call, style)];
  if (dash.length === 0) {
    canvas.stroke(Path.rect(centreLine), color, { width });
    return;
  }
  // The first dash starts at the inner edge of the left side.
  const period = sum(dash);
  canvas.fill(dashedRect(centreLine, { width, dash, offset: (period - ((width / 2) % period)) % period }), color);
};

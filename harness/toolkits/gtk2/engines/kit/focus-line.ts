import { sum } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { Style } from "../../style/style.ts";
import type { DrawContext } from "../engine.ts";
import { dashedRect } from "./dashes.ts";

/** Each byte of the pattern is the length of a dash or a space. */
export function focusDashes(style: Style): number[] {
  const [pattern = ""] = (style.string("focus-line-pattern") ?? "").split("\0");
  return [...Buffer.from(pattern)];
}

/** The line of `focus-line-width`, just inside `box`. Its first dash starts at the inner edge of the left side. */
export function drawFocusLine(
  { canvas, style }: Pick<DrawContext, "canvas" | "style">,
  box: Rect,
  ink: Ink,
  dash: readonly number[] = focusDashes(style),
): void {
  const width = style.number("focus-line-width");
  if (width <= 0) return;
  const [line, period] = [inset(box, width / 2), sum(dash)];
  if (period === 0) canvas.stroke(Path.rect(line), ink, { width });
  else canvas.fill(dashedRect(line, { width, dash, offset: (period - ((width / 2) % period)) % period }), ink);
}

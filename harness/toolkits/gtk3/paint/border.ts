import type { Rect } from "../../../base/geometry/rect.ts";
import { bySide, SIDES, WIDTHS } from "../css/sides.ts";
import type { Style } from "../css/style.ts";
import type { Corner } from "../css/values.ts";
import { drawBorderImage } from "./border-image.ts";
import { drawFrame } from "./frame.ts";
import { roundBox } from "./rounded-box.ts";
import type { PaintTarget } from "./target.ts";

/** Draws a node's border image, or else its four sides. The corners in `square` lose their radius. */
export function drawBorder(target: PaintTarget, style: Style, borderBox: Rect, square: readonly Corner[] = []): void {
  if (borderBox.width < 0 || borderBox.height < 0) return;
  const widths = bySide((side) => style.get(WIDTHS.border[side]));
  const image = style.get("border-image-source");
  if (image) {
    drawBorderImage(target, style, image, borderBox, widths);
    return;
  }
  const edges = SIDES.filter((side) => widths[side] > 0).map((side) => ({
    side,
    style: style.get(`border-${side}-style`),
    color: style.get(`border-${side}-color`),
  }));
  if (edges.some(({ color }) => color.a > 0))
    drawFrame(target.canvas, roundBox(borderBox, style, "border", square), widths, edges);
}

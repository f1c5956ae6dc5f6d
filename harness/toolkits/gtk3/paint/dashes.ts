import { sum } from "../../../base/geometry/numbers.ts";
import type { Border } from "../../../base/geometry/rect.ts";
import type { Canvas, StrokeStyle } from "../../../graphics/svg/canvas.ts";
import { Path } from "../../../graphics/svg/path.ts";
import type { BorderStyle, Side } from "../css/values.ts";
import { type Edge, ENDS, isRing, sideArea, sidePoints } from "./frame-sides.ts";
import { toPath } from "./pixels/polygon.ts";
import { bySide, outlineOf, type RoundedBox, SIDES, shrink } from "./rounded-box.ts";

/** The length of a side with half of each corner. As in GTK, an elliptic corner counts as a round one. */
function sideLength(box: RoundedBox, side: Side): number {
  const isLevel = side === "top" || side === "bottom";
  const corners = ENDS[side].map((corner) => box.radii[corner]);
  const straight = (isLevel ? box.width : box.height) - sum(corners.map(({ x, y }) => (isLevel ? x : y)));
  return straight + (sum(corners.map(({ x, y }) => x + y)) * Math.PI) / 8;
}

/** Dots come every two widths and dashes every three, stretched so that a whole number of them fits. */
function strokeFor(style: BorderStyle, width: number, length: number): StrokeStyle {
  if (style === "dotted") {
    const count = Math.round(length / width / 2);
    return { width, dash: [0, count ? length / count : 2], cap: "round", join: "round" };
  }
  const count = Math.round(length / width / 3);
  const stretched = count ? length / count / 3 : 1;
  const dash = Number.isInteger(length / width) ? width : stretched;
  return { width, dash: [dash, 2 * dash], cap: "square" };
}

/** Draws edges that are all dotted or all dashed. */
export function drawDashes(canvas: Canvas, box: RoundedBox, widths: Border, edges: readonly Edge[]): void {
  const [first] = edges;
  if (!first) return;
  const { scale } = canvas;
  const middle = shrink(
    box,
    bySide((side) => widths[side] / 2),
  );
  if (isRing(edges) && SIDES.every((side) => widths[side] === widths.top)) {
    const length = sum(SIDES.map((side) => sideLength(middle, side)));
    canvas.stroke(toPath([outlineOf(middle, scale)]), first.color, strokeFor(first.style, widths.top, length));
    return;
  }
  for (const { side, style, color } of edges) {
    const line = Path.polyline(sidePoints(middle, side, scale, () => 0.5).map(({ x, y }) => [x, y]));
    canvas.clip(toPath([sideArea(box, widths, side, scale)]), () =>
      canvas.stroke(line, color, strokeFor(style, widths[side], sideLength(middle, side))),
    );
  }
}

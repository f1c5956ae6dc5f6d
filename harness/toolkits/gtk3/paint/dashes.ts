import type { Rgba } from "../../../base/color/color.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { sum } from "../../../base/geometry/numbers.ts";
import type { Border, Point } from "../../../base/geometry/rect.ts";
import type { Canvas, StrokeStyle } from "../../../graphics/svg/canvas.ts";
import { Path } from "../../../graphics/svg/path.ts";
import { bySide, SIDES } from "../css/sides.ts";
import type { Side } from "../css/values.ts";
import { type Edge, ENDS, isRing, sideArea, sidePoints } from "./frame-sides.ts";
import { circle, toPath } from "./pixels/polygon.ts";
import { outlineOf, type RoundedBox, shrink } from "./rounded-box.ts";

/** Cairo starts one more dot or dash at the very end of a line. With steps this much shorter, so does the browser. */
const JUST_SHORT = 0.9999;
/** Enough for a thin border around the largest picture. */
const MOST_DOTS = 2 * LIMITS.pictureSide;

/** The length of a side with half of each corner. As in GTK, an elliptic corner counts as a round one. */
function sideLength(box: RoundedBox, side: Side): number {
  const isLevel = side === "top" || side === "bottom";
  const corners = ENDS[side].map((corner) => box.radii[corner]);
  const straight = (isLevel ? box.width : box.height) - sum(corners.map(({ x, y }) => (isLevel ? x : y)));
  return straight + (sum(corners.map(({ x, y }) => x + y)) * Math.PI) / 8;
}

/** The points at which a walk along `line` has gone a whole number of steps. */
function stepsAlong(line: readonly Point[], step: number): Point[] {
  const points: Point[] = [];
  let walked = 0;
  line.slice(1).forEach((to, index) => {
    const from = line[index] ?? to;
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    while (length > 0 && points.length * step <= walked + length && points.length < MOST_DOTS) {
      const share = (points.length * step - walked) / length;
      points.push({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
    }
    walked += length;
  });
  return points;
}

/** Dots come every two widths, stretched so that a whole number of them fits in `length`. */
function drawDots(canvas: Canvas, line: readonly Point[], color: Rgba, width: number, length: number): void {
  const count = Math.round(length / width / 2);
  const centres = stepsAlong(line, count ? (length / count) * JUST_SHORT : 2);
  canvas.fill(toPath(centres.map((centre) => circle(centre, width / 2, canvas.scale))), color);
}

/** Dashes come every three widths, stretched in the same way unless the length is a whole number of widths. */
function dashStyle(width: number, length: number): StrokeStyle {
  const count = Math.round(length / width / 3);
  const stretched = count ? length / count / 3 : 1;
  const dash = (Number.isInteger(length / width) ? width : stretched) * JUST_SHORT;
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
    const [ring, length] = [outlineOf(middle, scale), sum(SIDES.map((side) => sideLength(middle, side)))];
    if (first.style === "dotted") drawDots(canvas, [...ring, ...ring.slice(0, 1)], first.color, widths.top, length);
    else canvas.stroke(toPath([ring]), first.color, dashStyle(widths.top, length));
    return;
  }
  for (const { side, style, color } of edges) {
    const [line, length] = [sidePoints(middle, side, scale, () => 0.5), sideLength(middle, side)];
    canvas.clip(toPath([sideArea(box, widths, side, scale)]), () => {
      if (style === "dotted") drawDots(canvas, line, color, widths[side], length);
      else canvas.stroke(Path.polyline(line.map(({ x, y }) => [x, y])), color, dashStyle(widths[side], length));
    });
  }
}

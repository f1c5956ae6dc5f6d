import type { Color } from "../../../../base/color/color.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { type Point, type Rect, rect, transpose } from "../../../../base/geometry/rect.ts";
import { createBitmap } from "../../../../graphics/images/bitmap.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { Arrow } from "../../paint/enums.ts";
import type { DrawContext } from "../engine.ts";
import type { Edging } from "./edging.ts";
import type { Vertex } from "./runs.ts";

// Small figures that several engines of gtk-engines draw alike.

/** `count` points, `pitch` apart, from `first` downwards or to the right. */
export function pointsFrom(first: Point, count: number, pitch: number, upright: boolean): Point[] {
  return Array.from({ length: Math.max(0, count) }, (_, index) =>
    upright ? { x: first.x, y: first.y + index * pitch } : { x: first.x + index * pitch, y: first.y },
  );
}

/** `count` points, an odd number, around `centre`. */
export function pointsAround({ x, y }: Point, count: number, pitch: number, upright: boolean): Point[] {
  const reach = half(count) * pitch;
  return pointsFrom(upright ? { x, y: y - reach } : { x: x - reach, y }, count, pitch, upright);
}

export function middleOf({ x, y, width, height }: Rect): Point {
  return { x: x + half(width), y: y + half(height) };
}

/** Around each point, three pixels above and to the left, and three below and to the right. */
export function drawDimples(canvas: Canvas, points: readonly Point[], [upper, lower]: Edging): void {
  const angles = (step: number): Path =>
    points.reduce((path, { x, y }) => {
      const back = Math.min(0, step);
      return path.rect(rect(x + back, y + step, 2, 1)).rect(rect(x + step, y, 1, 1));
    }, new Path());
  canvas.fill(angles(-1), upper);
  canvas.fill(angles(1), lower);
}

/** Every other pixel of `box`, counted from the window's corner. */
export function drawChecker({ canvas, window }: DrawContext, box: Rect, { red, green, blue }: Color): void {
  const tile = createBitmap(2, 2);
  for (const pixel of [1, 2]) tile.data.set([red >> 8, green >> 8, blue >> 8, 0xff], pixel * 4);
  canvas.tile(tile, box, window);
}

/** Moves each side of a polygon by `distance`, all inwards or all outwards. */
function offset(points: readonly Vertex[], distance: number): Vertex[] {
  const normal = ([x1, y1]: Vertex, [x2, y2]: Vertex): Vertex => {
    const length = Math.hypot(x2 - x1, y2 - y1) || 1;
    return [(y2 - y1) / length, (x1 - x2) / length];
  };
  return points.map((point, index) => {
    const [ax, ay] = normal(points.at(index - 1) ?? point, point);
    const [bx, by] = normal(point, points[(index + 1) % points.length] ?? point);
    const reach = distance / (1 + ax * bx + ay * by);
    return [point[0] + (ax + bx) * reach, point[1] + (ay + by) * reach];
  });
}

/** A polygon through the centres of pixels, filled, and then edged with a line half a pixel wide. */
export function drawEdgedPolygon(canvas: Canvas, pixels: readonly Vertex[], ink: Ink): void {
  const points = pixels.map(([x, y]): Vertex => [x + 0.5, y + 0.5]);
  const shifted = (distance: number): Path => Path.polyline(offset(points, distance)).close();
  canvas.fill(shifted(0), ink);
  canvas.fill(shifted(0.25).add(shifted(-0.25)), ink, "evenodd");
  // X adds up the coverage of the line's segments where they overlap, so that corners come out stronger.
  const joints = points.reduce((path, [x, y]) => path.rect(rect(x - 0.25, y - 0.25, 0.5, 0.5)), new Path());
  canvas.fill(joints, ink);
}

/** For an arrow that points up or down: an odd number of pixels wide, and at least five. */
function fitTriangle(room: Rect): Rect {
  const odd = room.height % 2;
  const natural = half(room.width + 1) - odd;
  const wanted = natural > room.height ? 2 * room.height - 1 - odd : 2 * natural - 1;
  const span = Math.max(5, wanted);
  const height = half(span + 1);
  return rect(room.x + half(room.width - span), room.y + half(room.height - height), span - 1 + (span % 2), height);
}

export function drawTriangle(canvas: Canvas, room: Rect, arrow: Arrow, color: Color): void {
  if (arrow === "none") return;
  const sideways = arrow === "left" || arrow === "right";
  const { x, y, width, height } = fitTriangle(sideways ? transpose(room) : room);
  const [base, tip] = arrow === "down" || arrow === "right" ? [y, y + height - 1] : [y + height - 1, y];
  const at = (across: number, along: number): Vertex => (sideways ? [along, across] : [across, along]);
  drawEdgedPolygon(canvas, [at(x, base), at(x + width - 1, base), at(x + half(width), tip)], color);
}

/** A disc in two halves. Each is cut from a triangle that reaches `reach` along the diagonals, and may flatten it. */
export function drawSplitDisc(
  canvas: Canvas,
  { x, y }: Point,
  radius: number,
  reach: number,
  [upper, lower]: Edging,
): void {
  const across = reach * Math.SQRT1_2;
  for (const [towards, ink] of [
    [reach, lower],
    [-reach, upper],
  ] as const) {
    const triangle = Path.line(x + across, y - across, x - across, y + across).lineTo(x + towards, y + towards);
    canvas.clip(triangle, () => canvas.fill(Path.circle(x, y, radius), ink));
  }
}

import { withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { type Point, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Brush } from "./brush.ts";

const PITCH = 3;
const GRIP_DOTS = 4;

function grid(columns: number, rows: number): Point[] {
  return Array.from({ length: columns * rows }, (_, at) => ({ x: at % columns, y: Math.floor(at / columns) }));
}

/** Each dot is a light square with a dark corner. `cells` count dots from `origin`. */
function drawDots(brush: Brush, origin: Point, cells: readonly Point[], alpha: number): void {
  const dark = withAlpha(brush.grey("soft"), alpha);
  const squares = (size: number): Path =>
    cells.reduce(
      (path, { x, y }) => path.rect(rect(origin.x + PITCH * x, origin.y + PITCH * y, size, size)),
      new Path(),
    );
  brush.canvas.fill(squares(2), shade(dark, 1.5));
  brush.canvas.fill(squares(1), dark);
}

export function drawDotGrid(brush: Brush, box: Rect, columns: number, rows: number, alpha: number): void {
  const start = (room: number, count: number): number => half(room) - half(count * PITCH - 1);
  const origin = { x: box.x + start(box.width, columns), y: box.y + start(box.height, rows) };
  drawDots(brush, origin, grid(columns, rows), alpha);
}

export function drawHandle(brush: Brush, { rect: box, detail, orientation }: PaintCall<"handle">): void {
  const count = detail === "paned" ? 16 : 6;
  if (brush.hovered) brush.fill(box, brush.bg());
  if (orientation === "horizontal") drawDotGrid(brush, box, count, 2, 0.9);
  else drawDotGrid(brush, box, 2, count, 0.9);
}

/** A triangle of dots in a corner. The middle of an edge gets nothing. */
export function drawResizeGrip(brush: Brush, { rect: box, edge }: PaintCall<"resize_grip">): void {
  const [vertical, horizontal] = edge.split("-");
  if (!horizontal) return;
  const [east, south] = [horizontal === "east", vertical === "south"];
  const [last, size] = [GRIP_DOTS - 1, GRIP_DOTS * PITCH - 1];
  const origin = { x: box.x + (east ? box.width - size : 0), y: box.y + (south ? box.height - size : 0) };
  const cells = grid(GRIP_DOTS, GRIP_DOTS).filter(({ x, y }) => (south ? last - y : y) <= (east ? x : last - x));
  drawDots(brush, origin, cells, 1);
}

/** Upright lines of `box`'s size, one pitch apart. */
export function ridges(box: Rect, count: number): Path {
  return grid(count, 1).reduce((path, { x }) => path.rect({ ...box, x: box.x + PITCH * x }), new Path());
}

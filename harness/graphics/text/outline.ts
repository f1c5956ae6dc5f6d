import type { SvgPathCommand } from "harfbuzzjs";
import type { Point } from "../../base/geometry/rect.ts";
import { Path } from "../svg/path.ts";

/** How far, in pixels, a line may stray from the curve that it stands for. */
const FLATNESS = 0.08;

/** FreeType keeps a scaled outline in sixty-fourths of a pixel. */
export function toFreeTypeGrid(pixels: number): number {
  return (Math.sign(pixels) * Math.round(Math.abs(pixels) * 64)) / 64;
}

/**
 * The corners of lines that enclose the same area as a quadratic curve. The browser's own lines lie inside small curves,
 * which makes round letters paler than GTK's.
 */
function flatten(from: Point, control: Point, to: Point): Point[] {
  const bulge = { x: (2 * control.x - from.x - to.x) / 4, y: (2 * control.y - from.y - to.y) / 4 };
  const count = Math.max(1, Math.ceil(Math.sqrt(Math.hypot(bulge.x, bulge.y) / FLATNESS)));
  return Array.from({ length: count }, (_, index) => {
    const along = (index + 1) / count;
    const outwards = along < 1 ? 4 * along * (1 - along) + 2 / (3 * count * (count - 1)) : 0;
    const at = (axis: keyof Point): number => from[axis] + (to[axis] - from[axis]) * along + bulge[axis] * outwards;
    return { x: at("x"), y: at("y") };
  });
}

/** A glyph's outline in pixels, with y downwards. `scale` is pixels for each of the commands' units. */
export function traceOutline(commands: readonly SvgPathCommand[], scale: number): Path {
  const path = new Path();
  const brief = (pixels: number): number => Math.round(pixels * 100) / 100;
  let pen: Point = { x: 0, y: 0 };
  for (const { type, values } of commands) {
    const point = (index: number): Point => ({
      x: toFreeTypeGrid((values[2 * index] ?? 0) * scale),
      y: toFreeTypeGrid((values[2 * index + 1] ?? 0) * -scale),
    });
    const [first, second, end] = [point(0), point(1), point(values.length / 2 - 1)];
    if (type === "Z") path.close();
    else if (type === "M") path.moveTo(brief(end.x), brief(end.y));
    else if (type === "C") path.curveTo(first.x, first.y, second.x, second.y, end.x, end.y);
    else for (const { x, y } of type === "Q" ? flatten(pen, first, end) : [end]) path.lineTo(brief(x), brief(y));
    pen = end;
  }
  return path;
}

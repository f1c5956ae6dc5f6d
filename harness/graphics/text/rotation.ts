import { enclose, type Point, type Rect, rect } from "../../base/geometry/rect.ts";
import { PANGO_SCALE } from "./types.ts";

/** Turns a point anticlockwise about the origin; `angle` is in degrees. */
export function rotate({ x, y }: Point, angle: number): Point {
  const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
  return { x: x * cos + y * sin, y: y * cos - x * sin };
}

/** The rectangle around one that is turned by `angle` degrees, both in Pango units. */
export function turnedBounds({ x, y, width, height }: Rect, angle: number): Rect {
  const corners = [x, x + width].flatMap((atX) => [y, y + height].map((atY) => rotate({ x: atX, y: atY }, angle)));
  return enclose(corners.map((corner) => rect(Math.round(corner.x), Math.round(corner.y), 0, 0)));
}

/** The whole pixels around a rectangle that is in Pango units, once it is turned by `angle` degrees. */
export function pixelBounds(extents: Rect, angle: number = 0): Rect {
  const box = turnedBounds(extents, angle);
  const [left, top] = [Math.floor(box.x / PANGO_SCALE) | 0, Math.floor(box.y / PANGO_SCALE) | 0];
  const [right, bottom] = [Math.ceil((box.x + box.width) / PANGO_SCALE), Math.ceil((box.y + box.height) / PANGO_SCALE)];
  return rect(left, top, (right - left) | 0, (bottom - top) | 0);
}

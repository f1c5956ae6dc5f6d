import { NO_BORDER, outsetBy, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { Side } from "../../paint/enums.ts";
import { isHorizontal } from "./bevel.ts";
import { type Axis, downwards, rightwards } from "./ramps.ts";

/** `box` with one side moved outwards. */
export function grown(box: Rect, side: Side, amount: number): Rect {
  return outsetBy(box, { ...NO_BORDER, [side]: amount });
}

/** A strip just inside one side of `box`, which begins `start` pixels from that side's left or top end. */
export function alongSide(box: Rect, side: Side, start: number, length: number, depth: number): Rect {
  if (isHorizontal(side))
    return rect(box.x + start, side === "top" ? box.y : box.y + box.height - depth, length, depth);
  return rect(side === "left" ? box.x : box.x + box.width - depth, box.y + start, depth, length);
}

/** Draws inside `box` but for `hole`. */
export function clipAround(canvas: Canvas, box: Rect, hole: Rect, draw: () => void): void {
  canvas.clip(Path.rect(box).rect(hole), draw, "evenodd");
}

/** The half of `box` that is nearer to its top and left sides, or else the other half. */
export function mitredHalf({ x, y, width, height }: Rect, upper: boolean): Path {
  const reach = Math.trunc(Math.min(width, height) / 2);
  return Path.polyline([
    [x, y + height],
    [x + reach, y + height - reach],
    [x + width - reach, y + reach],
    [x + width, y],
    upper ? [x, y] : [x + width, y + height],
  ]);
}

/** The axis of a gradient from one side of `box` to the opposite one. */
export function inwards(box: Rect, from: Side): Axis {
  const [x1, y1, x2, y2] = isHorizontal(from) ? downwards(box) : rightwards(box);
  return from === "top" || from === "left" ? [x1, y1, x2, y2] : [x2, y2, x1, y1];
}

/** The same area with no negative size, as cairo takes it. */
export function forwards({ x, y, width, height }: Rect): Rect {
  return rect(Math.min(x, x + width), Math.min(y, y + height), Math.abs(width), Math.abs(height));
}

/** The pixels of a level or upright line, with those at both its ends. */
export function pixelsOfLine(line: Rect): Rect {
  return grown(grown(forwards(line), "right", 1), "bottom", 1);
}

import { type Color, rgb } from "../../../base/color/color.ts";
import { intersect, type Rect, rect } from "../../../base/geometry/rect.ts";
import type { Bitmap } from "../../../graphics/images/bitmap.ts";

/** A channel that changes by no more than this many of its 255 levels goes unseen. */
const UNSEEN_LEVELS = 2;

/** Whether the eye cannot tell two pictures apart, in one part or as a whole. */
export function lookAlike(a: Bitmap, b: Bitmap, part?: Rect): boolean {
  if (a.width !== b.width || a.height !== b.height) return false;
  const whole = rect(0, 0, a.width, a.height);
  const { x, y, width, height } = intersect(part ?? whole, whole);
  for (let row = y; row < y + height; row++) {
    const start = 4 * (row * a.width + x);
    for (let at = start; at < start + 4 * width; at++) {
      if (Math.abs((a.data[at] ?? 0) - (b.data[at] ?? 0)) > UNSEEN_LEVELS) return false;
    }
  }
  return true;
}

/** The colour of the pixel whose red is at `at` in a bitmap's data. */
export function colorAt({ data }: Bitmap, at: number): Color {
  return rgb(data[at], data[at + 1], data[at + 2]);
}

/** How unequally the channels change. It is 0 between two greys, and 1 between grey and pure red. */
export function changeOfHue(a: Color, b: Color): number {
  const changes = [a.red - b.red, a.green - b.green, a.blue - b.blue];
  return (Math.max(...changes) - Math.min(...changes)) / 0xffff;
}

/** Rounded down, so that a ratio which falls short never reads as enough. */
export function formatRatio(ratio: number): string {
  return (Math.floor(ratio * 100) / 100).toFixed(2);
}

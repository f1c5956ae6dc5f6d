import type { Rgba } from "../../../../base/color/color.ts";
import type { Size } from "../../../../base/geometry/rect.ts";
import { type Bitmap, createBitmap } from "../../../../graphics/images/bitmap.ts";
import { checkScaledSize } from "../../../../graphics/images/scale.ts";

/** Smooths `count` values that lie `stride` apart with a running average, there and back. */
function smoothLine(values: Float64Array, start: number, stride: number, count: number, pull: number): void {
  let level = values[start] ?? 0;
  for (let step = 1 - count; step < count; step++) {
    const at = start + (count - 1 - Math.abs(step)) * stride;
    level += pull * ((values[at] ?? 0) - level);
    values[at] = level;
  }
}

/** A shape of one colour, given by how much of each pixel it covers, under an exponential blur. */
export function blurred(size: Size, color: Rgba, radius: number, coverage: (x: number, y: number) => number): Bitmap {
  checkScaledSize(size);
  const { width, height } = size;
  const opacity = new Float64Array(width * height).map((_, at) => coverage(at % width, Math.floor(at / width)));
  const pull = 1 - Math.exp(-2.3 / (radius + 1));
  for (let y = 0; y < height; y++) smoothLine(opacity, y * width, 1, width, pull);
  for (let x = 0; x < width; x++) smoothLine(opacity, x, width, height, pull);
  const bitmap = createBitmap(width, height);
  const pixel = Uint8Array.of(color.r * 255.99, color.g * 255.99, color.b * 255.99, 0);
  opacity.forEach((value, at) => {
    pixel[3] = value * 255;
    bitmap.data.set(pixel, at * 4);
  });
  return bitmap;
}

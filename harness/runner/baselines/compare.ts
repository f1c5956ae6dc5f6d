import pixelmatch from "pixelmatch";
import { type Bitmap, createBitmap, pixelsOf } from "../../graphics/images/bitmap.ts";
import type { Tolerance } from "../../model/scene.ts";

export interface Comparison {
  /** How many pixels differ. Where only one picture reaches, all do. */
  readonly pixels: number;
  readonly passed: boolean;
  /** The expected picture, faded, with the differing pixels in red. */
  readonly diff: Bitmap;
}

const [DIFF_PIXEL = 0] = new Uint32Array(Uint8Array.of(255, 0, 0, 255).buffer);

function copyCorner(from: Bitmap, to: Bitmap): Bitmap {
  const rowBytes = Math.min(from.width, to.width) * 4;
  for (let y = 0; y < Math.min(from.height, to.height); y++) {
    const start = y * from.width * 4;
    to.data.set(from.data.subarray(start, start + rowBytes), y * to.width * 4);
  }
  return to;
}

function markAll(diff: Bitmap, { width, height }: Bitmap): void {
  for (let y = 0; y < height; y++) pixelsOf(diff).fill(DIFF_PIXEL, y * diff.width, y * diff.width + width);
}

function compareSameSize(
  expected: Bitmap,
  actual: Bitmap,
  { threshold = 0, pixels: allowed = 0 }: Tolerance,
): Comparison {
  const { width, height } = expected;
  const diff = createBitmap(width, height);
  const options = { threshold, includeAA: true, alpha: 0.25 };
  const pixels = pixelmatch(expected.data, actual.data, diff.data, width, height, options);
  return { pixels, passed: pixels <= allowed, diff };
}

/** Exact unless a tolerance is given. Pictures of different sizes never pass. */
export function comparePictures(expected: Bitmap, actual: Bitmap, tolerance: Tolerance = {}): Comparison {
  if (expected.width === actual.width && expected.height === actual.height) {
    return compareSameSize(expected, actual, tolerance);
  }
  const [width, height] = [Math.min(expected.width, actual.width), Math.min(expected.height, actual.height)];
  const corner = (picture: Bitmap): Bitmap => copyCorner(picture, createBitmap(width, height));
  const shared = compareSameSize(corner(expected), corner(actual), tolerance);
  const diff = createBitmap(Math.max(expected.width, actual.width), Math.max(expected.height, actual.height));
  markAll(diff, expected);
  markAll(diff, actual);
  const unshared = expected.width * expected.height + actual.width * actual.height - 2 * width * height;
  return { pixels: shared.pixels + unshared, passed: false, diff: copyCorner(shared.diff, diff) };
}

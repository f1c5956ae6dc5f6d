import type { Bitmap } from "../images/bitmap.ts";

/**
 * Pixels as they leave the browser: 32-bit pairs of a count and a value, where the value is a pixel XOR the one above it.
 * Equal pictures give equal runs, at a small share of the size, so they are cheap to send and to hash.
 */
export interface PackedPixels {
  readonly width: number;
  readonly height: number;
  readonly runs: Uint8Array;
}

/** Runs in the page, so it may use nothing from outside its own body. */
export function packRuns(pixels: Int32Array, width: number): Int32Array<ArrayBuffer> {
  let runs = new Int32Array(1 << 14);
  let length = 0;
  let start = 0;
  let value = pixels[0] ?? 0;
  for (let at = 1; at <= pixels.length; at++) {
    const next = at === pixels.length ? ~value : (pixels[at] ?? 0) ^ (at < width ? 0 : (pixels[at - width] ?? 0));
    if (next === value) continue;
    if (length === runs.length) {
      const larger = new Int32Array(length * 2);
      larger.set(runs);
      runs = larger;
    }
    runs[length++] = at - start;
    runs[length++] = value;
    start = at;
    value = next;
  }
  return runs.subarray(0, length);
}

export function unpackPixels({ width, height, runs }: PackedPixels): Bitmap {
  const pairs = new Int32Array(new Uint8Array(runs).buffer);
  const pixels = new Int32Array(width * height);
  for (let pair = 0, at = 0; pair < pairs.length; pair += 2) {
    const end = at + (pairs[pair] ?? 0);
    pixels.fill(pairs[pair + 1] ?? 0, at, end);
    at = end;
  }
  for (let at = width; at < pixels.length; at++) pixels[at] = (pixels[at] ?? 0) ^ (pixels[at - width] ?? 0);
  return { width, height, data: new Uint8Array(pixels.buffer), hasAlpha: true };
}

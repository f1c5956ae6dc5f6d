import type { Point, Rect } from "../../base/geometry/rect.ts";

/** Pixels as 8-bit RGBA, row by row, not premultiplied. Never changed once made, so it can key a cache. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
  /** Whether the file had an alpha channel. gdk-pixbuf scales such images by other arithmetic. */
  readonly hasAlpha: boolean;
}

export function createBitmap(width: number, height: number, hasAlpha = true): Bitmap {
  return { width, height, data: new Uint8Array(width * height * 4), hasAlpha };
}

type Rgb = [red: number, green: number, blue: number];

/** A copy with each pixel's colour replaced and its alpha kept. Fractions are dropped, and the range is enforced. */
export function mapColors(source: Bitmap, change: (color: Rgb, x: number, y: number) => readonly number[]): Bitmap {
  const { width, height } = source;
  const data = new Uint8ClampedArray(source.data);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      data.set(change([data[at] ?? 0, data[at + 1] ?? 0, data[at + 2] ?? 0], x, y).map(Math.trunc), at);
    }
  }
  return { ...source, data: new Uint8Array(data.buffer) };
}

/** A view with one element a pixel, for copying and comparing. */
export function pixelsOf({ data }: Bitmap): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset, data.length / 4);
}

/** The part of a bitmap in `box`, which must lie inside it. */
export function cropBitmap(source: Bitmap, box: Rect): Bitmap {
  if (box.width === source.width && box.height === source.height) return source;
  return repeatBitmap(source, box);
}

/** The part in `box` of an endless tiling with the bitmap. The box must not start at negative coordinates. */
export function repeatBitmap(source: Bitmap, box: Rect): Bitmap {
  const result = createBitmap(box.width, box.height, source.hasAlpha);
  const [from, to] = [pixelsOf(source), pixelsOf(result)];
  for (let y = 0, at = 0; y < box.height; y++) {
    const row = ((box.y + y) % source.height) * source.width;
    for (let x = 0; x < box.width; x++) to[at++] = from[row + ((box.x + x) % source.width)] ?? 0;
  }
  return result;
}

/** Replaces pixels of a bitmap that is still being made. `source` must fit inside it. */
export function pasteBitmap(target: Bitmap, source: Bitmap, { x, y }: Point): void {
  const stride = source.width * 4;
  for (let row = 0; row < source.height; row++) {
    target.data.set(source.data.subarray(row * stride, (row + 1) * stride), ((y + row) * target.width + x) * 4);
  }
}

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

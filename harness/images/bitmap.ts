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

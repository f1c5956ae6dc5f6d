import type { Rect } from "../../base/geometry/rect.ts";
import { type Bitmap, createBitmap, pixelsOf } from "../../graphics/images/bitmap.ts";
import { LARGEST_CROP } from "./crop.ts";

const LARGEST_ZOOM = 4;
const GAP = 12;
/** A red bar is above the old picture and a green one above the new, as in a diff. */
const BAR = { height: 4, gap: 3, colors: new Uint32Array(Uint8Array.of(207, 34, 46, 255, 45, 164, 78, 255).buffer) };

/** The same part of both pictures, side by side on a clear ground. A small part is enlarged by whole pixels. */
export function beforeAndAfter(before: Bitmap, after: Bitmap, crop: Rect): Bitmap {
  const room = Math.min(LARGEST_CROP.width / crop.width, LARGEST_CROP.height / crop.height, LARGEST_ZOOM);
  const zoom = Math.max(1, Math.floor(room));
  const [width, height, top] = [crop.width * zoom, crop.height * zoom, BAR.height + BAR.gap];
  const picture = createBitmap(2 * width + GAP, top + height);
  const target = pixelsOf(picture);
  const drawRow = (y: number, left: number, colorAt: (x: number) => number | undefined): void => {
    for (let x = 0; x < width; x++) target[y * picture.width + left + x] = colorAt(x) ?? 0;
  };
  for (const [side, source] of [before, after].entries()) {
    const [left, pixels] = [side * (width + GAP), pixelsOf(source)];
    for (let y = 0; y < BAR.height; y++) drawRow(y, left, () => BAR.colors[side]);
    for (let y = 0; y < height; y++) {
      const row = crop.y + Math.floor(y / zoom);
      drawRow(top + y, left, (x) => {
        const column = crop.x + Math.floor(x / zoom);
        return column < source.width ? pixels[row * source.width + column] : undefined;
      });
    }
  }
  return picture;
}

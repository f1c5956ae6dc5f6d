import { div } from "../../../../base/geometry/numbers.ts";
import type { Rect, Size } from "../../../../base/geometry/rect.ts";
import { type Bitmap, createBitmap } from "../../../../graphics/images/bitmap.ts";

/** GTK steps along a row in 65536ths, and rounds. */
function blendAcross(from: number, to: number, x: number, width: number): number {
  return ((from << 16) + div((to - from) << 16, width + 1) * (x + 1) + 0x8000) >> 16;
}

function blendDown(from: number, to: number, y: number, height: number): number {
  return div((height - y) * from + (y + 1) * to, height + 1);
}

/**
 * Where an image's borders meet and leave an empty `part`, GTK blends between the pixels on either side of it. This is
 * the `region` of such a blend of the given size. There is none if the part would have to be scaled as well.
 */
export function blendOver(source: Bitmap, part: Rect, size: Size, region: Rect): Bitmap | undefined {
  const fits = (start: number, length: number, wanted: number): boolean =>
    length === 0 ? start > 0 : length === wanted;
  if (!fits(part.x, part.width, size.width) || !fits(part.y, part.height, size.height)) return undefined;
  // Below the last row GTK reads whatever follows in memory.
  const sample = (x: number, y: number, channel: number): number =>
    source.data[(y * source.width + x) * 4 + channel] ?? (channel === 3 && !source.hasAlpha ? 255 : 0);
  const inColumn = (column: number, y: number, channel: number): number =>
    part.height > 0
      ? sample(column, part.y + y, channel)
      : blendDown(sample(column, part.y - 1, channel), sample(column, part.y, channel), y, size.height);
  const result = createBitmap(region.width, region.height, source.hasAlpha);
  for (let y = region.y, at = 0; y < region.y + region.height; y++) {
    for (let x = region.x; x < region.x + region.width; x++) {
      for (let channel = 0; channel < 4; channel++) {
        result.data[at++] =
          part.width > 0
            ? inColumn(part.x + x, y, channel)
            : blendAcross(inColumn(part.x - 1, y, channel), inColumn(part.x, y, channel), x, size.width);
      }
    }
  }
  return result;
}

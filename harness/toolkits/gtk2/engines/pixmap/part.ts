import { isEmpty, type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import { type Bitmap, cropBitmap, pixelsOf } from "../../../../graphics/images/bitmap.ts";
import { scaleBitmap } from "../../../../graphics/images/scale.ts";
import { blendOver } from "./gradient.ts";

/**
 * Whether GTK takes the pixels to be all transparent. It compares each with the first of its row, and after a byte that
 * differs it carries on from the next byte, not the next pixel, so it can overlook the end of a row.
 */
function looksBlank({ width, height, data, hasAlpha }: Bitmap): boolean {
  for (let y = 0; y < height; y++) {
    const start = y * width * 4;
    for (let x = 0, at = start; x < width; x++) {
      if (data[at + 3] !== 0) return false;
      let same = 0;
      while (same < 3 && data[at + same] === data[start + same]) same++;
      at += same + 1;
    }
  }
  return hasAlpha;
}

/** One column of a bitmap whose columns are all alike, and one row of a bitmap whose rows are. */
function withoutRepeats(bitmap: Bitmap): Bitmap {
  const { width, height } = bitmap;
  const pixels = pixelsOf(bitmap);
  const sameColumns = pixels.every((pixel, at) => at % width === 0 || pixel === pixels[at - 1]);
  const sameRows = pixels.every((pixel, at) => at < width || pixel === pixels[at - width]);
  return cropBitmap(bitmap, rect(0, 0, sameColumns ? 1 : width, sameRows ? 1 : height));
}

/** One of the nine parts that an image's borders cut it into. */
export class Part {
  readonly #image: Bitmap;
  readonly #box: Rect;
  /** Undefined when it has nothing to show. */
  readonly #pixels: { readonly all: Bitmap; readonly distinct: Bitmap } | undefined;

  constructor(image: Bitmap, box: Rect) {
    this.#image = image;
    this.#box = box;
    const all = isEmpty(box) ? undefined : cropBitmap(image, box);
    this.#pixels = all && !looksBlank(all) ? { all, distinct: withoutRepeats(all) } : undefined;
  }

  /** The `region` of the part as stretched to `size`. Along an axis on which nothing changes, it may be one pixel. */
  stretch(size: Size, region: Rect): Bitmap | undefined {
    if (isEmpty(this.#box)) {
      const blend = blendOver(this.#image, this.#box, size, region);
      return blend && withoutRepeats(blend);
    }
    if (!this.#pixels) return undefined;
    const { all, distinct } = this.#pixels;
    const [flatX, flatY] = [distinct.width === 1, distinct.height === 1];
    const repeats = (flatX || size.width === all.width) && (flatY || size.height === all.height);
    if (!repeats) return withoutRepeats(scaleBitmap(all, size.width, size.height, region));
    const [x, width] = flatX ? [0, 1] : [region.x, region.width];
    const [y, height] = flatY ? [0, 1] : [region.y, region.height];
    return cropBitmap(distinct, rect(x, y, width, height));
  }
}

import { BoundedCache } from "../../../base/cache/bounded-cache.ts";
import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import { serialOf } from "../paint/pixels/drawing.ts";

const CACHE_BYTES = 16 * 1024 * 1024;
const derived = BoundedCache.ofBytes<Bitmap>(CACHE_BYTES, ({ data }) => data.length);

/** A changed copy of a bitmap, which is made once for each `change`. Later caches know a bitmap by its identity. */
export function derive(source: Bitmap, change: string, make: () => Bitmap): Bitmap {
  return derived.obtain(`${serialOf(source)} ${change}`, make);
}

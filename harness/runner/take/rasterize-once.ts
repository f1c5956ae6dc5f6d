import { BoundedCache } from "../../base/cache/bounded-cache.ts";
import { hashOf } from "../../base/files/hash.ts";
import type { Raster, Rasterizer } from "../../graphics/raster/rasterizer.ts";
import type { Picture } from "../../graphics/raster/sheet.ts";

export interface BrowserRaster extends Raster {
  /** The name and version of the browser that made it. */
  readonly browser: string;
}

/** The way to the run's one browser, from whichever thread. */
export type Rasterize = (picture: Picture) => Promise<BrowserRaster>;

const HASHES_KEPT = 4096;

/** A theme's colour variants share many shots. An SVG that this run has rasterized goes to the browser again only if its pixels are needed. */
export function rasterizingOnce(rasterizer: Pick<Rasterizer, "rasterizeUnlessKnown" | "version">): Rasterize {
  const hashes = new BoundedCache<string, Promise<string | undefined>>(HASHES_KEPT);
  const rasterize = async (picture: Picture): Promise<Raster> => {
    let first: Promise<Raster> | undefined;
    const hash = await hashes.obtain(hashOf(picture.svg), () => {
      first = rasterizer.rasterizeUnlessKnown(picture);
      return first.then(
        ({ hash }) => hash,
        () => undefined,
      );
    });
    if (first) return first;
    return hash !== undefined && hash === picture.known
      ? { hash, bitmap: undefined }
      : rasterizer.rasterizeUnlessKnown(picture);
  };
  return async (picture) => ({ ...(await rasterize(picture)), browser: await rasterizer.version() });
}

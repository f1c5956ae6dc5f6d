import { Memo } from "../../base/cache/memo.ts";
import { hashOf } from "../../base/files/hash.ts";
import type { Raster, Rasterizer } from "../../graphics/raster/rasterizer.ts";
import type { Picture } from "../../graphics/raster/sheet.ts";

export interface Drawing extends Raster {
  /** The browser's name and version. */
  readonly browser: string;
}

/** The way to the run's one browser, from whichever thread. */
export type Draw = (picture: Picture) => Promise<Drawing>;

const HASHES_KEPT = 4096;

/** A theme's colour variants share many shots. An SVG that this run has drawn is drawn again only if its pixels are needed. */
export function drawingWith(rasterizer: Pick<Rasterizer, "rasterizePacked" | "version">): Draw {
  const hashes = new Memo<string, Promise<string | undefined>>(HASHES_KEPT);
  const rasterize = async (picture: Picture): Promise<Raster> => {
    let first: Promise<Raster> | undefined;
    const hash = await hashes.get(hashOf(picture.svg), () => {
      first = rasterizer.rasterizePacked(picture);
      return first.then(
        ({ hash }) => hash,
        () => undefined,
      );
    });
    if (first) return first;
    return hash !== undefined && hash === picture.known
      ? { hash, pixels: undefined }
      : rasterizer.rasterizePacked(picture);
  };
  return async (picture) => ({ ...(await rasterize(picture)), browser: await rasterizer.version() });
}

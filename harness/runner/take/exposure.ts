import { snapshotValues } from "../../analysis/blame/snapshot.ts";
import { hashOf } from "../../base/files/hash.ts";
import { VERSION } from "../../base/files/package.ts";
import type { Bitmap } from "../../graphics/images/bitmap.ts";
import { encodePng } from "../../graphics/images/encode-png.ts";
import { unpackPixels } from "../../graphics/raster/packed.ts";
import type { Shot } from "../../toolkits/gtk2/render/types.ts";
import type { Snapshot } from "../baselines/snapshot-file.ts";
import type { Recording } from "../baselines/store.ts";
import type { Drawing } from "./rasterize-once.ts";

/** A shot as the browser drew it. Most are only hashed, so the costlier forms are made on demand. */
export class Exposure {
  readonly pixelsHash: string;
  readonly #shot: Shot;
  readonly #sceneHash: string;
  readonly #drawing: Drawing;
  #bitmap: Bitmap | undefined;

  constructor(shot: Shot, sceneHash: string, drawing: Drawing) {
    this.#shot = shot;
    this.#sceneHash = sceneHash;
    this.#drawing = drawing;
    this.pixelsHash = drawing.hash;
  }

  get bitmap(): Bitmap {
    const { pixels } = this.#drawing;
    if (!pixels) throw new Error("the pixels were known already, and so were not fetched");
    this.#bitmap ??= unpackPixels(pixels);
    return this.#bitmap;
  }

  /** `png` is a file that is known to hold these very pixels, if there is one already. */
  record(png: Buffer = encodePng(this.bitmap)): Recording {
    const snapshot: Snapshot = {
      themeshot: VERSION,
      browser: this.#drawing.browser,
      scene: this.#sceneHash,
      svg: hashOf(this.#shot.svg),
      pixels: this.pixelsHash,
      png: hashOf(png),
      values: snapshotValues(this.#shot),
    };
    return { png, snapshot };
  }
}

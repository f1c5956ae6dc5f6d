import type { Snapshot } from "../baselines/snapshot-file.ts";
import type { Recording } from "../baselines/store.ts";
import { snapshotValues } from "../blame/snapshot.ts";
import { hashOf } from "../files/hash.ts";
import { VERSION } from "../files/package.ts";
import type { Bitmap } from "../images/bitmap.ts";
import { encodePng } from "../images/encode-png.ts";
import { type PackedPixels, packRuns, unpackPixels } from "../raster/packed.ts";
import type { Picture } from "../raster/page-script.ts";
import type { Shot } from "../render/types.ts";

export interface Drawing {
  readonly pixels: PackedPixels;
  /** The browser's name and version. */
  readonly browser: string;
}

/** The way to the run's one browser, from whichever thread. */
export type Draw = (picture: Picture) => Promise<Drawing>;

function hashRuns({ width, height, runs }: PackedPixels): string {
  return hashOf(`${width}x${height}`, runs);
}

/** The hash that an `Exposure` with these pixels has. */
export function hashPixels({ width, height, data }: Bitmap): string {
  const runs = packRuns(new Int32Array(new Uint8Array(data).buffer), width);
  return hashRuns({ width, height, runs: new Uint8Array(runs.buffer, 0, runs.byteLength) });
}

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
    this.pixelsHash = hashRuns(drawing.pixels);
  }

  get bitmap(): Bitmap {
    this.#bitmap ??= unpackPixels(this.#drawing.pixels);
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

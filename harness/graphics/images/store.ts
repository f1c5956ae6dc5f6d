import { createHash } from "node:crypto";
import { basename } from "node:path";
import { BoundedCache } from "../../base/cache/bounded-cache.ts";
import { remember } from "../../base/cache/remember.ts";
import { InputError, type Position, type Report } from "../../base/diagnostics/diagnostic.ts";
import type { Files } from "../../base/files/files.ts";
import { LIMITS } from "../../base/files/limits.ts";
import { sum } from "../../base/geometry/numbers.ts";
import type { Bitmap } from "./bitmap.ts";
import { ImageFault } from "./formats/fault.ts";
import type { NativeJob } from "./formats/native.ts";
import { type Decoded, type Decoder, decoderFor } from "./formats/sniff.ts";
import type { ImageSource, LoadedImage } from "./source.ts";

type Outcome = Decoded | ImageFault;

interface ImageFile {
  readonly bytes: Buffer;
  readonly hash: string;
  readonly decoder: Decoder | ImageFault;
}

const CACHE_BYTES = 96 * 1024 * 1024;
/** For the JPEG, GIF and SVG images of one shot, which must all be at hand when it is rendered again. */
const SETTLED_BYTES = 192 * 1024 * 1024;
const OPENED_BYTES = 8 * 1024 * 1024;
const SHORT_HASH = 12;

function bytesOf(outcome: Outcome): number {
  return outcome instanceof ImageFault ? 0 : outcome.bitmap.data.length;
}

function asFault(error: unknown): ImageFault {
  if (error instanceof ImageFault) return error;
  throw error;
}

function openImage(bytes: Buffer | undefined): ImageFile {
  if (!bytes) return { bytes: Buffer.of(), hash: "", decoder: new ImageFault("missing-image", "cannot be read") };
  return { bytes, hash: createHash("sha256").update(bytes).digest("hex"), decoder: decoderFor(bytes) };
}

function decodeNow(decode: (bytes: Buffer) => Bitmap, bytes: Buffer): Outcome {
  try {
    return { bitmap: decode(bytes), omitted: [] };
  } catch (error) {
    return asFault(error);
  }
}

function reportOn(outcome: Outcome, path: string, at: Position | undefined, report: Report): void {
  const image = `the image "${basename(path)}"`;
  if (outcome instanceof ImageFault) {
    // GTK draws without a broken image too. These two would give a picture that the theme's users never see.
    const severity = outcome.rule === "image-too-large" || outcome.rule === "git-lfs-pointer" ? "error" : "warning";
    report({ rule: outcome.rule, severity, message: `${image} ${outcome.message}`, at });
    return;
  }
  for (const part of outcome.omitted) {
    report({ rule: "unsupported-svg", severity: "warning", message: `${image} is drawn without its ${part}`, at });
  }
}

/**
 * Decodes each image once, whatever its path. ProjectShot is synchronous and some formats are not, so render in a loop:
 * `do svg = render(store.source(files, report)); while (await store.settle());`
 */
export class ImageStore {
  readonly #cache = BoundedCache.ofBytes<Outcome>(CACHE_BYTES, bytesOf);
  readonly #opened = new WeakMap<object, BoundedCache<string, ImageFile>>();
  readonly #waiting = new Map<string, NativeJob>();
  /** Out of the cache's reach until a render has needed nothing more, or that loop might never end. */
  readonly #settled = new Map<string, Outcome>();
  #work: Promise<void> | undefined;

  /** Sources with the same `snapshot`, such as one loading of a theme, read each file once between them. */
  source(files: Files, report: Report, snapshot: object = {}): ImageSource {
    const opened = remember(this.#opened, snapshot, () =>
      BoundedCache.ofBytes<ImageFile>(OPENED_BYTES, ({ bytes }) => bytes.length),
    );
    const counted = new Set<string>();
    let pixels = 0;
    const load = (path: string, from?: Position, fit?: number, css?: string): LoadedImage | undefined => {
      const file = opened.obtain(path, () => openImage(files.read(path, from)));
      const outcome = this.#decode(file, fit, css);
      if (outcome) reportOn(outcome, path, from, report);
      if (!outcome || outcome instanceof ImageFault) return undefined;
      if (!counted.has(file.hash)) pixels += outcome.bitmap.width * outcome.bitmap.height;
      counted.add(file.hash);
      if (pixels > LIMITS.shotImagePixels) {
        throw new InputError(
          `with "${basename(path)}", the images have more than ${LIMITS.shotImagePixels} pixels in all`,
          from,
        );
      }
      return { bitmap: outcome.bitmap, hash: file.hash.slice(0, SHORT_HASH) };
    };
    return { load };
  }

  /** Decodes the images that `load` had to leave out. True if there were any: the shot must be rendered again. */
  async settle(): Promise<boolean> {
    if (this.#waiting.size === 0) {
      this.#settled.clear();
      return false;
    }
    this.#work ??= this.#decodeWaiting().finally(() => {
      this.#work = undefined;
    });
    await this.#work;
    return true;
  }

  #decode({ bytes, hash, decoder }: ImageFile, fit: number | undefined, css: string | undefined): Outcome | undefined {
    if (decoder instanceof ImageFault) return decoder;
    if (typeof decoder !== "string") return this.#cache.obtain(hash, () => decodeNow(decoder, bytes));
    const job = { format: decoder, file: bytes, fit: decoder === "SVG" ? fit : undefined, css };
    const key = `${hash} ${job.fit} ${css}`;
    const outcome = this.#settled.get(key) ?? this.#cache.get(key);
    if (outcome) this.#settled.set(key, outcome);
    else this.#waiting.set(key, job);
    return outcome;
  }

  async #decodeWaiting(): Promise<void> {
    const { decodeNatively } = await import("./formats/native.ts");
    for (const [key, job] of this.#waiting) {
      if (sum([...this.#settled.values()].map(bytesOf)) < SETTLED_BYTES) {
        const outcome = await decodeNatively(job).catch(asFault);
        this.#settled.set(
          key,
          this.#cache.obtain(key, () => outcome),
        );
      } else {
        this.#settled.set(
          key,
          new ImageFault("image-too-large", `takes one shot's images past ${SETTLED_BYTES} bytes`),
        );
      }
      this.#waiting.delete(key);
    }
  }
}

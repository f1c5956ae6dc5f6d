import { findCauses } from "../../analysis/blame/causes.ts";
import { snapshotValues } from "../../analysis/blame/dependencies.ts";
import { mapWidgets } from "../../analysis/inspect/widget-map.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { hashOf } from "../../base/files/hash.ts";
import { VERSION } from "../../base/files/package.ts";
import type { Bitmap } from "../../graphics/images/bitmap.ts";
import { writePicture } from "../../graphics/images/picture-file.ts";
import { hashPixels } from "../../graphics/raster/pixel-hash.ts";
import type { Tolerance } from "../../model/scene.ts";
import type { ProjectShot, Shot } from "../../model/shot.ts";
import type { Snapshot } from "../../model/snapshot.ts";
import { comparePictures } from "../baselines/compare.ts";
import { decodeRecorded, type Unreadable } from "../baselines/decode.ts";
import { describes } from "../baselines/describes.ts";
import { type Baseline, BaselineStore, isPictureOf, type Recording } from "../baselines/store.ts";
import { toMapScript } from "../results/map-script.ts";
import { Output } from "../results/output.ts";
import type { Results, ShotResult } from "../results/results.ts";
import type { BrowserRaster, Rasterize } from "./rasterize-once.ts";

export interface CompareSetup {
  readonly command: Results["command"];
  readonly baselines: string;
  readonly out: string;
  /** Whether a shot passes without the browser when its SVG is the one that its baseline was made from. */
  readonly skipUnchanged: boolean;
}

/** A rendered shot that awaits its verdict. */
export interface Candidate {
  readonly name: string;
  readonly sceneFile: string;
  readonly sceneHash: string;
  readonly tolerance: Tolerance;
  readonly current: ProjectShot;
  readonly earlier?: ProjectShot | undefined;
}

export type Verdict = Pick<ShotResult, "status"> &
  Partial<Pick<ShotResult, "pixels" | "causes" | "expectedSize" | "pictures" | "next" | "error">>;

const PASSED: Verdict = { status: "passed" };

/** The hash of a baseline's pixels, where it is known without decoding them. */
function knownPixelsHash(baseline: Baseline | undefined): string | undefined {
  return baseline?.intact ? baseline.snapshot?.pixelsHash : undefined;
}

function fetched({ bitmap, png }: BrowserRaster): { bitmap: Bitmap; png: Buffer } {
  if (!bitmap || !png) throw new Error("the pixels were known already, and so were not fetched");
  return { bitmap, png: Buffer.from(png) };
}

/** `png` must hold the raster's pixels. */
function toRecording(shot: Shot, sceneHash: string, { browser, hash }: BrowserRaster, png: Buffer): Recording {
  const hashes = { sceneHash, svgHash: hashOf(shot.svg), pixelsHash: hash, pngHash: hashOf(png) };
  const snapshot: Snapshot = { themeshot: VERSION, browser, values: snapshotValues(shot), ...hashes };
  return { png, snapshot };
}

/** Compares shots with what is expected of them, by the cheapest means that is certain, and records them in `update`. */
export class Comparer {
  readonly #setup: CompareSetup;
  readonly #rasterize: Rasterize;
  readonly #store: BaselineStore;
  readonly #output: Output;

  constructor(setup: CompareSetup, rasterize: Rasterize) {
    this.#setup = setup;
    this.#rasterize = rasterize;
    this.#store = new BaselineStore(setup.baselines);
    this.#output = new Output(setup.out);
  }

  async withBaseline(candidate: Candidate): Promise<Verdict> {
    const { shot } = candidate.current;
    const baseline = this.#store.read(candidate.name);
    if (baseline && this.#setup.skipUnchanged && isPictureOf(baseline, hashOf(shot.svg))) {
      return this.#unchanged(candidate, baseline);
    }
    return this.#compare(candidate, await this.#rasterOf(shot, knownPixelsHash(baseline)), baseline);
  }

  async withEarlier(candidate: Candidate): Promise<Verdict> {
    const { current, earlier, sceneHash } = candidate;
    if (!earlier) return this.#compare(candidate, await this.#rasterOf(current.shot), undefined);
    if (earlier.shot.svg === current.shot.svg) return PASSED;
    const [actual, expected] = await Promise.all([this.#rasterOf(current.shot), this.#rasterOf(earlier.shot)]);
    const recording = toRecording(earlier.shot, sceneHash, expected, fetched(expected).png);
    return this.#compare(candidate, actual, { ...recording, intact: true });
  }

  /** Makes this picture the next baseline, in place of the one that was compared: now, or when it is accepted. */
  async keepAsNext(candidate: Candidate): Promise<void> {
    const recording = this.#record(candidate, await this.#rasterOf(candidate.current.shot));
    if (this.#updating) this.#store.write(candidate.name, recording);
    else this.#output.keepNext(candidate.name, recording);
  }

  /** The shot is to have no next baseline. */
  retire(name: string): void {
    if (this.#updating) this.#store.remove(name);
  }

  get #updating(): boolean {
    return this.#setup.command === "update";
  }

  #rasterOf({ svg, width, height }: Shot, known?: string): Promise<BrowserRaster> {
    return this.#rasterize({ svg, width, height, known });
  }

  #compare(candidate: Candidate, raster: BrowserRaster, baseline: Baseline | undefined): Verdict {
    if (!baseline) return { status: "new", pictures: this.#keep(candidate, this.#record(candidate, raster)) };
    if (knownPixelsHash(baseline) === raster.hash) return this.#unchanged(candidate, baseline, raster);
    const expected = decodeRecorded(baseline.png);
    if ("problem" in expected) return this.#unreadable(candidate, raster, expected);
    if (hashPixels(expected) === raster.hash) return this.#unchanged(candidate, baseline, raster);
    const described = baseline.intact || (baseline.snapshot && describes(baseline.snapshot, expected));
    return this.#different(candidate, raster, described ? baseline : { ...baseline, snapshot: undefined }, expected);
  }

  #different(candidate: Candidate, raster: BrowserRaster, baseline: Baseline, expected: Bitmap): Verdict {
    const { tolerance, sceneFile, current, earlier } = candidate;
    const actual = fetched(raster).bitmap;
    const { pixels, passed, diff } = comparePictures(expected, actual, tolerance);
    if (passed) return { status: "passed", pixels };
    const recording = this.#record(candidate, raster);
    const [before, after] = [baseline.snapshot, recording.snapshot];
    return {
      status: "changed",
      pixels,
      causes: findCauses({ before, after, expected, actual, sceneFile, current, earlier }),
      expectedSize: { width: expected.width, height: expected.height },
      pictures: this.#keep(candidate, recording, { expected: baseline.png, diff: writePicture(diff) }),
    };
  }

  /** The pixels are the same. `update` still brings the snapshot up to date, but not for a new version number alone. */
  #unchanged(candidate: Candidate, { png, snapshot, intact }: Baseline, raster?: BrowserRaster): Verdict {
    if (!this.#updating) return PASSED;
    const { name, sceneHash, current } = candidate;
    if (snapshot && intact && snapshot.svgHash === hashOf(current.shot.svg)) {
      const values = snapshotValues(current.shot);
      const isStale = snapshot.sceneHash !== sceneHash || snapshot.values !== values;
      if (isStale) this.#store.write(name, { png, snapshot: { ...snapshot, sceneHash, values } });
    } else if (raster) {
      this.#store.write(name, this.#record(candidate, raster, png));
    }
    return PASSED;
  }

  #unreadable(candidate: Candidate, raster: BrowserRaster, { problem, damaged }: Unreadable): Verdict {
    const message = `the baseline ${this.#store.describe(candidate.name)} ${problem}`;
    if (!damaged) throw new InputError(message);
    const pictures = this.#keep(candidate, this.#record(candidate, raster));
    if (this.#updating) return { status: "new", pictures };
    return { status: "error", pictures, error: `${message}; restore it, or record it again with \`themeshot update\`` };
  }

  #record({ current, sceneHash }: Candidate, raster: BrowserRaster, png = fetched(raster).png): Recording {
    return toRecording(current.shot, sceneHash, raster, png);
  }

  #keep(
    { name, current }: Candidate,
    actual: Recording,
    others?: Parameters<Output["keep"]>[2],
  ): ShotResult["pictures"] {
    if (this.#updating) this.#store.write(name, actual);
    else this.#output.keepMap(name, toMapScript(mapWidgets(current)));
    return this.#output.keep(name, actual, others);
  }
}

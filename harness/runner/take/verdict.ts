import { findCauses } from "../../analysis/blame/causes.ts";
import type { Rendering } from "../../analysis/blame/locate.ts";
import { snapshotValues } from "../../analysis/blame/snapshot.ts";
import { mapWidgets } from "../../analysis/inspect/widget-map.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { hashOf } from "../../base/files/hash.ts";
import type { Bitmap } from "../../graphics/images/bitmap.ts";
import { encodePngQuickly } from "../../graphics/images/encode-png.ts";
import { hashPixels } from "../../graphics/raster/packed.ts";
import type { Tolerance } from "../../model/scene.ts";
import type { Shot } from "../../toolkits/gtk2/render/types.ts";
import { comparePictures } from "../baselines/compare.ts";
import { decodeRecorded, decodeRecordedOnce, type Unreadable } from "../baselines/decode.ts";
import { type Baseline, BaselineStore, isPictureOf, type Recording } from "../baselines/store.ts";
import { toMapScript } from "../results/map-script.ts";
import { Output } from "../results/output.ts";
import type { Results, ShotResult } from "../results/results.ts";
import { Exposure } from "./exposure.ts";
import type { Draw } from "./rasterize-once.ts";

export interface JudgeSetup {
  readonly command: Results["command"];
  readonly baselines: string;
  readonly out: string;
  /** Whether a shot passes undrawn when its SVG is the one that its baseline was made from. */
  readonly skipUnchanged: boolean;
  readonly hurried?: boolean | undefined;
}

/** A rendered shot that awaits its verdict. */
export interface Case {
  readonly name: string;
  readonly sceneFile: string;
  readonly sceneHash: string;
  readonly tolerance: Tolerance;
  readonly current: Rendering;
  readonly earlier?: Rendering | undefined;
}

export type Verdict = Pick<ShotResult, "status"> &
  Partial<Pick<ShotResult, "pixels" | "causes" | "expectedSize" | "pictures" | "error">>;

const PASSED: Verdict = { status: "passed" };

/** The hash of a baseline's pixels, where it is known without decoding them. */
function vouchedPixels(baseline: Baseline | undefined): string | undefined {
  return baseline?.intact ? baseline.snapshot?.pixels : undefined;
}

/** Compares shots with what is expected of them, by the cheapest means that is certain, and records them in `update`. */
export class Judge {
  readonly #setup: JudgeSetup;
  readonly #draw: Draw;
  readonly #store: BaselineStore;
  readonly #output: Output;

  constructor(setup: JudgeSetup, draw: Draw) {
    this.#setup = setup;
    this.#draw = draw;
    this.#store = new BaselineStore(setup.baselines);
    this.#output = new Output(setup.out);
  }

  async againstBaseline(subject: Case): Promise<Verdict> {
    const { name, current } = subject;
    const baseline = this.#store.read(name);
    if (baseline && this.#setup.skipUnchanged && isPictureOf(baseline, hashOf(current.shot.svg))) {
      return this.#unchanged(subject, baseline);
    }
    return this.#compare(subject, await this.#expose(subject, current.shot, vouchedPixels(baseline)), baseline);
  }

  async againstEarlier(subject: Case): Promise<Verdict> {
    const { current, earlier } = subject;
    if (earlier?.shot.svg === current.shot.svg) return PASSED;
    const [actual, expected] = await Promise.all([
      this.#expose(subject, current.shot),
      earlier && this.#expose(subject, earlier.shot),
    ]);
    return this.#compare(subject, actual, expected && { ...expected.record(), intact: true });
  }

  get #updating(): boolean {
    return this.#setup.command === "update";
  }

  async #expose({ sceneHash }: Case, shot: Shot, known?: string): Promise<Exposure> {
    const { svg, width, height } = shot;
    return new Exposure(shot, sceneHash, await this.#draw({ svg, width, height, known }));
  }

  #compare(subject: Case, actual: Exposure, baseline: Baseline | undefined): Verdict {
    if (!baseline) return { status: "new", pictures: this.#keep(subject, actual.record()) };
    if (vouchedPixels(baseline) === actual.pixelsHash) return this.#unchanged(subject, baseline, actual);
    const expected = (this.#setup.hurried ? decodeRecordedOnce : decodeRecorded)(baseline.png);
    if ("problem" in expected) return this.#unreadable(subject, actual, expected);
    const expectedHash = vouchedPixels(baseline) ?? hashPixels(expected);
    if (expectedHash === actual.pixelsHash) return this.#unchanged(subject, baseline, actual);
    const described = baseline.snapshot?.pixels === expectedHash;
    return this.#weigh(subject, actual, described ? baseline : { ...baseline, snapshot: undefined }, expected);
  }

  #weigh(subject: Case, actual: Exposure, baseline: Baseline, expected: Bitmap): Verdict {
    const { tolerance, sceneFile, current, earlier } = subject;
    const { pixels, passed, diff } = comparePictures(expected, actual.bitmap, tolerance);
    if (passed) return { status: "passed", pixels };
    const recording = actual.record(this.#setup.hurried ? encodePngQuickly(actual.bitmap) : undefined);
    const [before, after] = [baseline.snapshot, recording.snapshot];
    return {
      status: "changed",
      pixels,
      causes: findCauses({ before, after, expected, actual: actual.bitmap, sceneFile, current, earlier }),
      expectedSize: { width: expected.width, height: expected.height },
      pictures: this.#keep(subject, recording, { expected: baseline.png, diff: encodePngQuickly(diff) }),
    };
  }

  /** The pixels are the same. `update` still brings the snapshot up to date, but not for a new version number alone. */
  #unchanged({ name, sceneHash, current }: Case, { png, snapshot, intact }: Baseline, actual?: Exposure): Verdict {
    if (!this.#updating) return PASSED;
    if (snapshot && intact && snapshot.svg === hashOf(current.shot.svg)) {
      const values = snapshotValues(current.shot);
      const isStale = snapshot.scene !== sceneHash || snapshot.values !== values;
      if (isStale) this.#store.write(name, { png, snapshot: { ...snapshot, scene: sceneHash, values } });
    } else if (actual) {
      this.#store.write(name, actual.record(png));
    }
    return PASSED;
  }

  #unreadable(subject: Case, actual: Exposure, { problem, damaged }: Unreadable): Verdict {
    const message = `the baseline ${this.#store.describe(subject.name)} ${problem}`;
    if (!damaged) throw new InputError(message);
    const pictures = this.#keep(subject, actual.record());
    if (this.#updating) return { status: "new", pictures };
    return { status: "error", pictures, error: `${message}; restore it, or record it again with \`themeshot update\`` };
  }

  #keep({ name, current }: Case, actual: Recording, others?: Parameters<Output["keep"]>[2]): ShotResult["pictures"] {
    if (this.#updating) this.#store.write(name, actual);
    else this.#output.keepMap(name, toMapScript(mapWidgets(current)));
    return this.#output.keep(name, actual, others);
  }
}

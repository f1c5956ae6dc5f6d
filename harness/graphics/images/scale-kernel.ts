import { div } from "../../base/geometry/numbers.ts";

/** gdk-pixbuf's positions and weights are in 65536ths, and it tells 16 positions within a pixel apart. */
export const ONE = 0x10000;
export const PHASES = 16;

/** How one axis is sampled: by linear interpolation where it grows, and by covered area where it does not. */
export class Axis {
  /** Source pixels that contribute to one of the result's. */
  readonly taps: number;
  readonly #scale: number;

  constructor(scale: number) {
    this.#scale = scale;
    this.taps = scale > 1 ? 2 : Math.ceil(1 + 1 / scale);
  }

  /** Where in the source a pixel of the result starts, in 16ths. */
  position(index: number): number {
    const offset = this.#scale > 1 ? Math.floor(0.5 * (1 / this.#scale - 1) * ONE) : 0;
    return Math.floor((index * Math.trunc(ONE / this.#scale) + offset) / (ONE / PHASES));
  }

  weights(phase: number): number[] {
    const start = phase / PHASES;
    if (this.#scale > 1) return [1 - start, start];
    const end = start + 1 / this.#scale;
    const covered = (tap: number): number => Math.max(0, Math.min(tap + 1, end) - Math.max(tap, start));
    return Array.from({ length: this.taps }, (_, tap) => covered(tap) * this.#scale);
  }
}

/** Takes up to `bite` from each weight that can spare it, the last first, until `owed` is met. Returns what is left. */
function takeBites(weights: Int32Array, bite: number, owed: number): number {
  return weights.reduceRight((left, weight, index) => {
    const taken = Math.min(bite, left);
    if (weight < taken) return left;
    weights[index] = weight - taken;
    return left - taken;
  }, owed);
}

/**
 * Makes rounded weights sum to exactly ONE, with none negative. A shortfall is added to the last weight. An excess
 * comes off one weight if any is large enough, or else off several: in halves, then in thirds, and so on.
 */
function correctRounding(weights: Int32Array): void {
  const excess = weights.reduce((total, weight) => total + weight, -ONE);
  if (excess < 0) weights[weights.length - 1] = (weights.at(-1) ?? 0) - excess;
  for (let parts = 1, owed = excess; owed > 0 && parts <= excess; parts++)
    owed = takeBites(weights, div(excess, parts), owed);
}

/** The whole-number weights of a block of source pixels, row by row. */
export function kernel(across: readonly number[], down: readonly number[]): Int32Array {
  const weights = new Int32Array(across.length * down.length);
  let at = 0;
  for (const y of down) for (const x of across) weights[at++] = x * y * ONE + 0.5;
  correctRounding(weights);
  return weights;
}

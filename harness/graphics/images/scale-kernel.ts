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

/** Makes the weights add up to one. The error goes to the last that can take it, in smaller shares if none can. */
function balance(weights: Int32Array): void {
  const error = weights.reduce((rest, weight) => rest - weight, ONE);
  let left = error;
  for (let parts = 1; left !== 0 && div(error, parts) !== 0; parts++) {
    let share = div(error, parts);
    for (let i = weights.length - 1; i >= 0 && left !== 0; i--) {
      const adjusted = (weights[i] ?? 0) + share;
      if (adjusted < 0) continue;
      weights[i] = adjusted;
      left -= share;
      if (left * share > 0 && Math.abs(left) < Math.abs(share)) share = left;
    }
  }
}

/** The whole-number weights of a block of source pixels, row by row. */
export function kernel(across: readonly number[], down: readonly number[]): Int32Array {
  const weights = new Int32Array(across.length * down.length);
  let at = 0;
  for (const y of down) for (const x of across) weights[at++] = x * y * ONE + 0.5;
  balance(weights);
  return weights;
}

import { div } from "../../../../base/geometry/numbers.ts";

export const RULER_METRICS = ["pixels", "inches", "centimeters"] as const;
export type RulerMetric = (typeof RULER_METRICS)[number];

/** What a ruler shows, in pixels of whatever it measures. */
export interface RulerRange {
  readonly lower: number;
  readonly upper: number;
  /** The greatest number that there must be room for. */
  readonly maxSize: number;
  readonly metric: RulerMetric;
}

export interface Tick {
  /** From the start of the ruler. */
  readonly offset: number;
  readonly length: number;
  readonly label: string | undefined;
}

const DECIMAL = { spans: [1, 2, 5, 10, 25, 50, 100, 250, 500, 1000], divisions: [1, 5, 10, 50, 100] };
const UNITS = {
  pixels: { size: 1, ...DECIMAL },
  inches: { size: 72, spans: [1, 2, 4, 8, 16, 32, 64, 128, 256, 512], divisions: [1, 2, 4, 8, 16] },
  centimeters: { size: 28.35, ...DECIMAL },
};

/** Ticks this close together, in pixels, are left out. */
const CROWDED = 5;

export function roundOffset(pixels: number): number {
  return Math.trunc(pixels + 0.5);
}

/** The ticks of a ruler `length` long and `depth` deep, the finest first. Numbers get `digitSize` for each digit. */
export function rulerTicks(range: RulerRange, length: number, depth: number, digitSize: number): Tick[] {
  const { size, spans, divisions } = UNITS[range.metric];
  const [lower, upper] = [range.lower / size, range.upper / size];
  const perUnit = length / (upper - lower);
  const labelRoom = String(Math.ceil(range.maxSize / size)).length * digitSize + 1;
  const span = spans.find((units) => units * Math.abs(perUnit) > 2 * labelRoom) ?? Math.max(...spans);
  const ticks: Tick[] = [];
  let tickLength = 0;
  for (const [level, parts] of [...divisions.entries()].reverse()) {
    const step = span / parts;
    // The second test is for numbers so large that adding a step would leave them unchanged.
    if (step * Math.abs(perUnit) <= CROWDED || Math.max(Math.abs(lower), Math.abs(upper)) / step > 2 ** 50) continue;
    tickLength = Math.max(tickLength + 1, div(depth, level + 1) - 1);
    const last = Math.ceil(Math.max(lower, upper) / step) * step;
    for (let value = Math.floor(Math.min(lower, upper) / step) * step; value <= last; value += step) {
      const label = level === 0 ? String(value | 0) : undefined;
      ticks.push({ offset: roundOffset((value - lower) * perUnit), length: tickLength, label });
    }
  }
  return ticks;
}

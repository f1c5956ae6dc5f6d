import { clamp, div, half } from "../../../../base/geometry/numbers.ts";
import { type Border, type Rect, rect, type Size, transpose } from "../../../../base/geometry/rect.ts";
import type { Adjustment } from "../scrollable.ts";

// The geometry of scrollbars and scales. It is worked out for a range that lies down, and transposed for one that stands.

/** From the left or the top. */
export const STEPPERS = ["backward", "secondary-forward", "secondary-backward", "forward"] as const;
export type Stepper = (typeof STEPPERS)[number];

export interface RangeMetrics {
  readonly vertical: boolean;
  /** Whether the lowest value is on the right or at the bottom. */
  readonly reversed: boolean;
  readonly focus: number;
  readonly troughBorder: number;
  readonly sliderWidth: number;
  readonly shortestSlider: number;
  readonly fixedSlider: boolean;
  readonly steppers: readonly Stepper[];
  readonly stepperSize: number;
  readonly stepperSpacing: number;
  readonly troughUnderSteppers: boolean;
  /** The room for text around the body. */
  readonly margin: Border;
}

export function isLeading(stepper: Stepper): boolean {
  return stepper === "backward" || stepper === "secondary-forward";
}

/** The length that the steppers at the start, and those at the end, take with their spacing. */
function stepperRuns({ steppers, stepperSpacing }: RangeMetrics, size: number): [number, number] {
  const run = (count: number): number => (count > 0 ? count * size + stepperSpacing : 0);
  const leading = steppers.filter(isLeading).length;
  return [run(leading), run(steppers.length - leading)];
}

/** The least size of the trough and the steppers together. */
export function bodySize(metrics: RangeMetrics): Size {
  const edges = 2 * (metrics.focus + metrics.troughBorder);
  const [before, after] = stepperRuns(metrics, metrics.stepperSize);
  const [length, breadth] = [edges + before + metrics.shortestSlider + after, edges + metrics.sliderWidth];
  return metrics.vertical ? { width: breadth, height: length } : { width: length, height: breadth };
}

/** The offset and extent of the body on one axis. When room is short, the margins give way first. */
function fit(room: number, extent: number, before: number, after: number, stretches: boolean): [number, number] {
  if (extent > room) return [0, room];
  const spare = room - before - extent - after;
  return stretches && spare > 0 ? [before, extent + spare] : [before + half(spare), extent];
}

/** Where the parts of a range lie in its allocation. */
export class RangeLayout {
  /** The trough and the steppers, with the room for the focus line. */
  readonly body: Rect;
  readonly #metrics: RangeMetrics;
  readonly #adjustment: Adjustment;
  readonly #origin: Rect;
  readonly #row: Rect;

  constructor(metrics: RangeMetrics, adjustment: Adjustment, allocation: Rect) {
    const { vertical, margin } = metrics;
    const least = bodySize(metrics);
    const [x, width] = fit(allocation.width, least.width, margin.left, margin.right, !vertical);
    const [y, height] = fit(allocation.height, least.height, margin.top, margin.bottom, vertical);
    this.body = rect(allocation.x + x, allocation.y + y, width, height);
    this.#metrics = metrics;
    this.#adjustment = adjustment;
    this.#origin = this.#turn(allocation);
    this.#row = this.#turn(this.body);
  }

  #turn(box: Rect): Rect {
    return this.#metrics.vertical ? transpose(box) : box;
  }

  get #stepperInset(): number {
    const { focus, troughBorder, troughUnderSteppers } = this.#metrics;
    return focus + (troughUnderSteppers ? troughBorder : 0);
  }

  get #stepperLength(): number {
    return Math.min(this.#metrics.stepperSize, div(this.#row.width, this.#metrics.steppers.length));
  }

  stepper(stepper: Stepper): Rect {
    const { steppers, vertical, focus } = this.#metrics;
    const [row, edge, length] = [this.#row, this.#stepperInset, this.#stepperLength];
    const index = steppers.indexOf(stepper);
    const offset = isLeading(stepper) ? edge + index * length : row.width - edge - (steppers.length - index) * length;
    // In a horizontal range, GTK adds the room for the focus where it should take it away.
    const breadth = row.height - 2 * edge + (vertical ? 0 : 4 * focus);
    return this.#turn(rect(row.x + offset, row.y + edge, length, breadth < 1 ? row.height : breadth));
  }

  /** The stretch between the steppers. */
  get #track(): { start: number; length: number } {
    const [before, after] = stepperRuns(this.#metrics, this.#stepperLength);
    const edge = this.#stepperInset;
    return { start: this.#row.x + edge + before, length: this.#row.width - 2 * edge - before - after };
  }

  /** How far along its travel the slider is for a value, from 0 to 1. */
  #progress(value: number): number {
    const { lower, upper, pageSize } = this.#adjustment;
    const travel = upper - lower - pageSize;
    return travel === 0 ? 0 : (value - lower) / travel;
  }

  #sliderLength(room: number): number {
    const { fixedSlider, shortestSlider } = this.#metrics;
    const { lower, upper, pageSize } = this.#adjustment;
    const share = fixedSlider || upper === lower ? 0 : Math.trunc(room * (pageSize / (upper - lower)));
    return Math.min(Math.max(share, shortestSlider), this.#track.length);
  }

  slider(value: number = this.#adjustment.value): Rect {
    const { focus, troughBorder, troughUnderSteppers, reversed } = this.#metrics;
    const [row, track, edge] = [this.#row, this.#track, focus + troughBorder];
    const gap = troughUnderSteppers ? 0 : troughBorder;
    const room = track.length - 2 * gap;
    const length = this.#sliderLength(room);
    // Rounding is that of coordinates within the allocation.
    const first = track.start + gap - this.#origin.x;
    const offset = clamp(Math.trunc(first + (room - length) * this.#progress(value)) - first, 0, room);
    const start = track.start + gap + (reversed ? room - offset - length : offset);
    return this.#turn(rect(start, row.y + edge, length, row.height - 2 * edge));
  }

  /** The middle of the slider, along the range. */
  sliderCentre(value?: number): number {
    const { x, width } = this.#turn(this.slider(value));
    return x + half(width);
  }

  get #trough(): Rect {
    const { focus, troughUnderSteppers, stepperSize } = this.#metrics;
    const [before, after] = troughUnderSteppers ? [0, 0] : stepperRuns(this.#metrics, stepperSize);
    const { x, y, width, height } = this.#row;
    return rect(x + focus + before, y + focus, width - 2 * focus - before - after, height - 2 * focus);
  }

  get trough(): Rect {
    return this.#turn(this.#trough);
  }

  /** The trough, cut in two under the middle of the slider. */
  get troughHalves(): [Rect, Rect] {
    const trough = this.#trough;
    const first = this.sliderCentre() - trough.x;
    return [
      this.#turn({ ...trough, width: first }),
      this.#turn({ ...trough, x: trough.x + first, width: trough.width - first }),
    ];
  }

  /** The part of the trough that the slider covers on its way to `level`. */
  fill(level: number): Rect {
    const { start, length } = this.#track;
    const slider = this.#turn(this.slider()).width;
    const width = Math.trunc(slider + this.#progress(level) * (length - slider));
    return this.#turn({ ...this.#trough, x: start + (this.#metrics.reversed ? length - width : 0), width });
  }
}

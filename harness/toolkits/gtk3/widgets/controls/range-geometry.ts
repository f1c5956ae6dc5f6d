import { clamp, half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import type { Adjustment } from "../scrollable.ts";

// Everything here is for a horizontal range. A vertical one turns its rectangles first.

export interface Track {
  /** The trough's content box. */
  readonly trough: Rect;
  /** The slider's least size, with its margins. */
  readonly slider: Size;
  /** Whether the slider's middle reaches the ends of the trough, as in a scale. */
  readonly overhangs: boolean;
  /** Whether the slider's length shows the size of the page. */
  readonly showsPage: boolean;
  readonly inverted: boolean;
  readonly adjustment: Adjustment;
}

/** How far `value` is from the first value to the last that the slider can take. */
export function shareOf({ lower, upper, pageSize }: Adjustment, value: number): number {
  const travel = upper - lower - pageSize;
  return travel === 0 ? 0 : (value - lower) / travel;
}

export function sliderAt({ trough, slider, overhangs, showsPage, inverted, adjustment }: Track, value: number): Rect {
  const { lower, upper, pageSize } = adjustment;
  const overhang = overhangs ? half(slider.width) : 0;
  const room = trough.width + 2 * overhang;
  const page = showsPage && upper !== lower ? Math.trunc(room * (pageSize / (upper - lower))) : 0;
  const length = Math.min(Math.max(page, slider.width), trough.width);
  const offset = clamp(Math.floor((room - length) * shareOf(adjustment, value)), 0, room);
  const x = trough.x - overhang + (inverted ? room - length - offset : offset);
  return rect(x, trough.y + half(trough.height - slider.height), length, slider.height);
}

/** The first `length` pixels of a trough, or the last if it runs backwards. */
export function fromStart(trough: Rect, length: number, inverted: boolean): Rect {
  return { ...trough, x: inverted ? trough.x + trough.width - length : trough.x, width: length };
}

/**
 * Where a range's contents lie along one axis of `room`, with space `before` and `after` them for a value and marks.
 * When room is short, that space gives way first.
 */
export function placeContents(
  room: number,
  least: number,
  before: number,
  after: number,
  stretches: boolean,
): { offset: number; size: number } {
  if (least > room) return { offset: 0, size: room };
  const spare = room - before - after - least;
  return stretches && spare > 0
    ? { offset: before, size: least + spare }
    : { offset: before + half(spare), size: least };
}

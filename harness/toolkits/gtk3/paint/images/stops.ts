import { clamp, largest } from "../../../../base/geometry/numbers.ts";
import type { Stop } from "../../../../graphics/svg/ink.ts";
import { type ColorStop, type LinearGradient, type RadialGradient, resolveLength } from "../../css/values.ts";
import type { Source } from "../pixels/surface.ts";

/** Where each stop is written to lie, as a share of `length`. The first and the last always have a place. */
function writtenOffsets(stops: readonly ColorStop[], length: number): (number | undefined)[] {
  return stops.map(({ offset }, index) => {
    if (offset) return resolveLength(offset, length) / length;
    if (index === 0) return 0;
    return index === stops.length - 1 ? 1 : undefined;
  });
}

/**
 * Gives every stop a place: those without one share the room evenly. In a linear gradient none lies before an earlier
 * one. In a radial gradient, GTK adds the written place of the stop before to each stop's own.
 */
function fillOffsets(offsets: readonly (number | undefined)[], start: number, isRadial: boolean): number[] {
  const filled: number[] = [];
  let from = start;
  offsets.forEach((offset, index) => {
    if (offset === undefined) return;
    const own = Math.max(offset, isRadial ? 0 : from);
    const [to, steps] = [isRadial ? from + own : own, index + 1 - filled.length];
    for (let step = 1; step < steps; step++) filled.push(from + ((to - from) * step) / steps);
    filled.push(to);
    from = own;
  });
  return filled;
}

/** A gradient's stops, on the part of its line that repeats or else on all of it. That part is in shares of `length`. */
export function layOutStops(
  gradient: LinearGradient | RadialGradient,
  length: number,
): { stops: Stop[]; start: number; span: number } {
  const written = writtenOffsets(gradient.stops, length);
  const start = gradient.repeating ? (written[0] ?? 0) : 0;
  const span = gradient.repeating ? largest(written.map((offset) => (offset ?? start) - start)) : 1;
  const offsets = fillOffsets(written, start, gradient.kind === "radial");
  const stops = normalStops(gradient.stops.map(({ color }, index) => [((offsets[index] ?? 0) - start) / span, color]));
  return { stops, start, span };
}

/** Cairo moves a stop that lies outside the line to its end, and sorts them. */
export function normalStops(stops: readonly Stop[]): Stop[] {
  return stops.map(([offset, color]): Stop => [clamp(offset || 0, 0, 1), color]).sort((a, b) => a[0] - b[0]);
}

/** Cairo compares places along a gradient in these fractions. */
const STEPS = 65_536;

/** A place along a gradient in whole steps. Rounding errors far below a step do not count. */
export function towardsZero(place: number): number {
  return Math.trunc(place * STEPS * (1 + 1e-12)) / STEPS;
}

/**
 * A gradient's colours, which are mixed before they are premultiplied. `along` gives the place of a pixel on the
 * gradient's line, or NaN where there is nothing.
 */
export function gradientSource(
  stops: readonly Stop[],
  repeating: boolean,
  along: (x: number, y: number) => number,
): Source {
  const [first, last] = [stops[0], stops.at(-1)];
  if (!first || !last) return (_x, _y, color) => color.fill(0);
  const inner = stops.map(([offset, color]): Stop => [Math.round(offset * STEPS) / STEPS, color]);
  const all: Stop[] = repeating ? [[last[0] - 1, last[1]], ...inner, [first[0] + 1, first[1]]] : inner;
  /** The first stop past the last pixel's place, which is near that for the next pixel. */
  let next = 0;
  return (x, y, color) => {
    const exact = towardsZero(along(x, y));
    if (Number.isNaN(exact)) {
      color.fill(0);
      return;
    }
    const place = repeating ? exact - Math.floor(exact) : exact;
    while (next > 0 && (all[next - 1]?.[0] ?? 0) > place) next--;
    while (next < all.length && (all[next]?.[0] ?? 0) <= place) next++;
    const [from, to] = [all[next - 1] ?? first, all[next] ?? last];
    const share = next === 0 || next === all.length ? 0 : (place - from[0]) / (to[0] - from[0]);
    const [a, b] = [from[1], to[1]];
    const alpha = (a.a + (b.a - a.a) * share) * 255;
    color[0] = (a.r + (b.r - a.r) * share) * alpha;
    color[1] = (a.g + (b.g - a.g) * share) * alpha;
    color[2] = (a.b + (b.b - a.b) * share) * alpha;
    color[3] = alpha;
  };
}

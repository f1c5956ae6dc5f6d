import type { Stop } from "../../../../graphics/svg/ink.ts";
import type { Axis } from "./ramps.ts";

/** X computes gradients in sixteen binary places. */
const ONE = 0x10000;

/** In pixels: enough to settle a tie, and too little to see. */
const NUDGE = 0.02;

/** How far along a gradient X takes the middle of a pixel to be. Along a row it rounds down twice. */
function positionInX(distance: number, length: number, alongRow: boolean): number {
  const exact = distance * length * (1 / (length * length)) * ONE;
  return alongRow ? Math.ceil(exact - 1e-6) - 1 : Math.trunc(exact);
}

/**
 * Moves each step that lies on the very middle of a pixel, so that the pixel gets the colour that X's rounding gives it.
 * The axis must be level or upright; `transposed` says that the canvas has its axes exchanged.
 */
export function settleSteps([x1, y1, x2, y2]: Axis, stops: readonly Stop[], transposed: boolean): Stop[] {
  const level = y1 === y2;
  const [from, to] = level ? [x1, x2] : [y1, y2];
  const length = Math.abs(to - from);
  return stops.map((stop, index) => {
    const [offset, color] = stop;
    const isStep = stops[index - 1]?.[0] === offset || stops[index + 1]?.[0] === offset;
    const place = from + offset * (to - from);
    const middle = Math.floor(place) + 0.5;
    if (!isStep || Math.abs(place - middle) > 1e-6) return stop;
    const before = positionInX(Math.abs(middle - from), length, level !== transposed) < Math.round(offset * ONE);
    return [offset + (before ? NUDGE : -NUDGE) / length, color];
  });
}

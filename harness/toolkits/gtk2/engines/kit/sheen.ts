import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import type { Ink, Stop } from "../../../../graphics/svg/ink.ts";
import { type Axis, blend, ramp } from "./ramps.ts";

/** A gradient as shades of one colour: pairs of an offset and a factor. */
export type Sheen = readonly (readonly [offset: number, factor: number])[];

export function slope(from: number, to: number): Sheen {
  return [
    [0, from],
    [1, to],
  ];
}

/** Two slopes that meet with a step in the middle. */
export function stepped(top: number, above: number, below: number, bottom: number): Sheen {
  return [
    [0, top],
    [0.5, above],
    [0.5, below],
    [1, bottom],
  ];
}

export function sheenStops(color: Rgba, table: Sheen): Stop[] {
  return table.map(([offset, factor]) => [offset, shade(color, factor)]);
}

export function sheen(axis: Axis, color: Rgba, table: Sheen): Ink {
  return ramp(axis, sheenStops(color, table));
}

/** From `alpha` to nothing. */
export function fadeOut(axis: Axis, color: Rgba, alpha: number): Ink {
  return blend(axis, withAlpha(color, alpha), withAlpha(color, 0));
}

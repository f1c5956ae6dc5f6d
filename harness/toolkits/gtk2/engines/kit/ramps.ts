import type { Rgba } from "../../../../base/color/color.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import { type Ink, linearGradient, type Stop } from "../../../../graphics/svg/ink.ts";

/** The two points between which a gradient runs. */
export type Axis = readonly [x1: number, y1: number, x2: number, y2: number];

export function downwards({ y, height }: Rect): Axis {
  return [0, y, 0, y + height];
}

export function rightwards({ x, width }: Rect): Axis {
  return [x, 0, x + width, 0];
}

function alike(one: Rgba, other: Rgba): boolean {
  return one.r === other.r && one.g === other.g && one.b === other.b && one.a === other.a;
}

/** A linear gradient, or a plain colour where all its stops agree, which keeps the SVG short. */
export function ramp(axis: Axis, stops: readonly Stop[]): Ink {
  const first = stops[0]?.[1];
  return first && stops.every(([, color]) => alike(color, first)) ? first : linearGradient(...axis, stops);
}

/** A gradient from one colour to another. */
export function blend(axis: Axis, from: Rgba, to: Rgba): Ink {
  return ramp(axis, [
    [0, from],
    [1, to],
  ]);
}

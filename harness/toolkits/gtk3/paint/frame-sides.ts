import type { Rgba } from "../../../base/color/color.ts";
import type { Border, Point } from "../../../base/geometry/rect.ts";
import type { BorderStyle, Corner, Side } from "../css/values.ts";
import type { Polygon } from "./pixels/polygon.ts";
import { cornerPoints, type RoundedBox, SIDES_AT, shrink } from "./rounded-box.ts";

/** One side of a border or an outline. */
export interface Edge {
  readonly side: Side;
  readonly style: BorderStyle;
  readonly color: Rgba;
}

/** The corners at which each side starts and ends, going clockwise. */
export const ENDS: Readonly<Record<Side, readonly [Corner, Corner]>> = {
  top: ["top-left", "top-right"],
  right: ["top-right", "bottom-right"],
  bottom: ["bottom-right", "bottom-left"],
  left: ["bottom-left", "top-left"],
};

export function sameColor(a: Rgba, b: Rgba): boolean {
  return a.r === b.r && a.g === b.g && a.b === b.b && a.a === b.a;
}

/** Whether there are four edges of one colour, which can be drawn in one piece. */
export function isRing(edges: readonly Edge[]): boolean {
  const [first] = edges;
  return edges.length === 4 && edges.every(({ color }) => first && sameColor(color, first.color));
}

/** Clockwise along a side, with a share of each of its two corners. */
export function sidePoints(box: RoundedBox, side: Side, scale: number, shareOf: (corner: Corner) => number): Point[] {
  const [start, end] = ENDS[side];
  return [...cornerPoints(box, start, scale, 1 - shareOf(start), 1), ...cornerPoints(box, end, scale, 0, shareOf(end))];
}

/** The part of a frame that belongs to one side: half of each corner, or all where the other side has no width. */
export function sideArea(box: RoundedBox, widths: Border, side: Side, scale: number): Polygon {
  const shareOf = (corner: Corner): number =>
    widths[SIDES_AT[corner].x] > 0 && widths[SIDES_AT[corner].y] > 0 ? 0.5 : 1;
  const inner = sidePoints(shrink(box, widths), side, scale, shareOf);
  return [...sidePoints(box, side, scale, shareOf), ...inner.reverse()];
}

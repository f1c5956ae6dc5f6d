import type { Rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { Corners } from "./shapes.ts";

export type Corner = keyof Corners;

/** A rectangle with some corners rounded. */
export interface Rounded {
  readonly box: Rect;
  readonly radius: number;
  readonly corners: Corners;
}

/** Where each corner is, as shares of the size, and the quarter turns from the x axis to the start of its arc. */
const PLACES: Record<Corner, readonly [right: number, down: number, quarters: number]> = {
  bottomRight: [1, 1, 0],
  bottomLeft: [0, 1, 1],
  topLeft: [0, 0, 2],
  topRight: [1, 0, 3],
};

/** A corner, or the part of its arc between two shares of the way round it. */
export type Bend = Corner | readonly [corner: Corner, from: number, to: number];

/** Continues `path` clockwise through some corners of a shape, and leaves it open. */
export function traceBends({ box, radius, corners }: Rounded, bends: readonly Bend[], path = new Path()): Path {
  for (const bend of bends) {
    const [corner, from, to] = typeof bend === "string" ? [bend, 0, 1] : bend;
    const [right, down, quarters] = PLACES[corner];
    const reach = corners[corner] ? Math.max(0, radius) : 0;
    const x = box.x + right * box.width + (1 - 2 * right) * reach;
    const y = box.y + down * box.height + (1 - 2 * down) * reach;
    path.arc(x, y, reach, ((quarters + from) * Math.PI) / 2, ((quarters + to) * Math.PI) / 2);
  }
  return path;
}

/** The greatest radius up to `radius` that the box has room for. */
export function fitRadius({ width, height }: Rect, radius: number): number {
  return Math.min(radius, width / 2, height / 2);
}

/** All the way round, but not closed: stroked, a square top left corner lacks its outer quarter, as in engines. */
export function openContour(shape: Rounded): Path {
  return traceBends(shape, [["topLeft", 1, 1], "topRight", "bottomRight", "bottomLeft", "topLeft"]);
}

import { half, largest } from "../../../base/geometry/numbers.ts";
import { type Extent, extentOf, largestOf, type Measure } from "./measure.ts";

export const BASELINE_POSITIONS = ["top", "center", "bottom"] as const;
export type BaselinePosition = (typeof BASELINE_POSITIONS)[number];

/** The room that the things in a row need above and below their common baseline. */
export interface BaselineRoom {
  readonly above: Extent;
  readonly below: Extent;
}

export function baselineRoom(heights: readonly Measure[]): BaselineRoom | undefined {
  const aligned = heights.flatMap((height) => (height.baseline ? [{ height, baseline: height.baseline }] : []));
  if (aligned.length === 0) return undefined;
  return {
    above: largestOf(aligned.map(({ baseline }) => baseline)),
    below: extentOf((kind) => largest(aligned.map(({ height, baseline }) => height[kind] - baseline[kind]))),
  };
}

/** Where the baseline lies in a row of some height. */
export function placeBaseline(
  room: BaselineRoom,
  position: BaselinePosition,
  height: number,
  kind: keyof Extent = "minimum",
): number {
  const [above, below] = [room.above[kind], room.below[kind]];
  if (position === "top") return above;
  return position === "center" ? above + half(height - above - below) : height - below;
}

/** The height of things side by side, of which those that have a baseline share it. */
export function rowHeight(heights: readonly Measure[], position: BaselinePosition = "center"): Measure {
  const room = baselineRoom(heights);
  if (!room) return largestOf(heights);
  const height = largestOf([...heights, extentOf((kind) => room.above[kind] + room.below[kind])]);
  return { ...height, baseline: extentOf((kind) => placeBaseline(room, position, height[kind], kind)) };
}

import { half } from "../../../base/geometry/numbers.ts";
import type { Rect } from "../../../base/geometry/rect.ts";
import type { StrokeStyle } from "../../../graphics/svg/canvas.ts";
import type { Line } from "./lines.ts";

export type Segment = readonly [x1: number, y1: number, x2: number, y2: number];

/** How grid lines and tree lines are drawn, if at all. The first two bytes of the pattern are a dash and a gap. */
export function dottedStroke(width: number, pattern = "\x01\x01"): StrokeStyle | undefined {
  const [on = 0, off = 0] = Buffer.from(pattern);
  // GTK reads the bytes as signed, and cairo draws nothing once it is given a negative length.
  if (on > 127 || (on > 0 && off > 127)) return undefined;
  return on > 0 && off > 0 ? { width, dash: [on, off], dashOffset: 0.5 } : { width };
}

/** The lines that join a row to its parent, and those that pass it on the way to its ancestors' siblings. */
export function branches(line: Line, { x, y, width, height }: Rect, slot: number, isRtl: boolean): Segment[] {
  if (!line.parent) return [];
  const at = (levels: number): number => Math.floor(isRtl ? x + width - 1 - slot * levels : x + slot * levels);
  const [middle, bottom] = [y + half(height), y + height];
  const stem = at(line.depth - 1.5);
  const segments: Segment[] = [
    [stem, middle, at(line.depth - (line.expanded === undefined ? 0.5 : 1.1)), middle],
    [stem, y, stem, line.isLastChild ? middle : bottom],
  ];
  for (let above = line.parent; above.parent; above = above.parent) {
    if (!above.isLastChild) segments.push([at(above.depth - 1.5), y, at(above.depth - 1.5), bottom]);
  }
  return segments;
}

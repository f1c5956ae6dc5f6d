import { BLACK } from "../../../../../base/color/color.ts";
import { half } from "../../../../../base/geometry/numbers.ts";
import type { Rect } from "../../../../../base/geometry/rect.ts";
import { Path } from "../../../../../graphics/svg/path.ts";
import type { Painter } from "../../../paint/painter.ts";
import type { Widget } from "../../widget.ts";
import type { Line } from "./lines.ts";

type Segment = readonly [x1: number, y1: number, x2: number, y2: number];

/** Grid lines and tree lines are black whatever the theme. The first two bytes of the pattern are a dash and a gap. */
export function drawDotted(
  painter: Painter,
  { style }: Widget,
  kind: "grid" | "tree",
  segments: readonly Segment[],
): void {
  if (segments.length === 0) return;
  const width = style.number(`${kind}-line-width`);
  const [on = 0, off = 0] = Buffer.from(style.string(`${kind}-line-pattern`) ?? "\x01\x01");
  // GTK reads the bytes as signed, and cairo draws nothing once it is given a negative length.
  if (on > 127 || (on > 0 && off > 127)) return;
  const stroke = on > 0 && off > 0 ? { width, dash: [on, off], dashOffset: 0.5 } : { width };
  painter.draw((canvas) => {
    for (const [x1, y1, x2, y2] of segments)
      canvas.stroke(Path.line(x1 + 0.5, y1 + 0.5, x2 + 0.5, y2 + 0.5), BLACK, stroke);
  });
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

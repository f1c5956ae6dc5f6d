import { inset, type Rect } from "../../../base/geometry/rect.ts";
import { bySide, SIDES } from "../css/sides.ts";
import type { Style } from "../css/style.ts";
import { drawFrame } from "./frame.ts";
import { roundOut } from "./pixels/matrix.ts";
import { roundBox } from "./rounded-box.ts";
import type { PaintTarget } from "./target.ts";

/** A negative offset moves the outline inwards only until its sides meet. */
function outerEdge(style: Style, box: Rect, width: number): Rect {
  const offset = style.get("outline-offset");
  return inset(box, -Math.max(offset, -box.width / 2) - width, -Math.max(offset, -box.height / 2) - width);
}

/** Draws the outline that shows the keyboard's focus. */
export function drawOutline({ canvas }: PaintTarget, style: Style, borderBox: Rect): void {
  const kind = style.get("outline-style");
  const width = kind === "none" ? 0 : style.get("outline-width");
  if (width <= 0) return;
  const color = style.get("outline-color");
  const box = roundBox(outerEdge(style, borderBox, width), style, "-gtk-outline");
  const edges = SIDES.map((side) => ({ side, style: kind, color }));
  drawFrame(
    canvas,
    box,
    bySide(() => width),
    edges,
  );
}

/** The pixels that an outline would touch, if the node has one. */
export function outlineExtents(style: Style, borderBox: Rect): Rect | undefined {
  const width = style.get("outline-width");
  return width > 0 ? roundOut(outerEdge(style, borderBox, width)) : undefined;
}

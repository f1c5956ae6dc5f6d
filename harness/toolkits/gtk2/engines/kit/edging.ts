import { inset, type Rect } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { alongSide } from "./sides.ts";

/** The ink of the top and the left side of a one-pixel border, and that of the other two. */
export type Edging = readonly [upper: Ink, lower: Ink];

/** Both halves cover the two corners where they meet, and `last` is drawn over the other. */
export function drawEdging(canvas: Canvas, box: Rect, [upper, lower]: Edging, last: "upper" | "lower" = "lower"): void {
  const angle = (level: "top" | "bottom", upright: "left" | "right"): Path =>
    Path.rect(alongSide(box, level, 0, box.width, 1)).rect(alongSide(box, upright, 0, box.height, 1));
  if (last === "upper") canvas.fill(angle("bottom", "right"), lower);
  canvas.fill(angle("top", "left"), upper);
  if (last === "lower") canvas.fill(angle("bottom", "right"), lower);
}

/** A line through the outermost pixels of `box`. */
export function drawOutline(canvas: Canvas, box: Rect, ink: Ink): void {
  canvas.stroke(Path.rect(inset(box, 0.5)), ink);
}

/** A line through the centres of pixels that covers those at its ends too. */
export function drawThrough(canvas: Canvas, points: readonly (readonly [x: number, y: number])[], ink: Ink): void {
  canvas.stroke(Path.polyline(points.map(([x, y]) => [x + 0.5, y + 0.5])), ink, { cap: "square" });
}

/** A dark line, and a light one below it or, if it is `upright`, to its right. */
export function drawGroove(canvas: Canvas, line: Rect, upright: boolean, [dark, light]: Edging): void {
  canvas.fillRect(line, dark);
  canvas.fillRect(upright ? { ...line, x: line.x + 1 } : { ...line, y: line.y + 1 }, light);
}

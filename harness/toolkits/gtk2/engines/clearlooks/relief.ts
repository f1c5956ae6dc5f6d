import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { inset, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { type Bend, type Corner, traceBends } from "../kit/contours.ts";
import { downwards, rightwards } from "../kit/ramps.ts";
import { fadeOut, sheen, slope } from "../kit/sheen.ts";
import type { Brush } from "./brush.ts";
import { FINISHES } from "./finishes.ts";

// The lights and shadows that make a part look raised or sunken.

const UPPER_HALF: readonly Bend[] = [["bottomLeft", 0.5, 1], "topLeft", ["topRight", 0, 0.5]];
const LOWER_HALF: readonly Bend[] = [["topRight", 0.5, 1], "bottomRight", ["bottomLeft", 0, 0.5]];

/** Up the left side of `box`, round its corner and along the top. */
export function elbow({ x, y, width, height }: Rect, radius = 0): Path {
  const reach = Math.max(0, radius);
  return new Path()
    .moveTo(x, y + height)
    .arc(x + reach, y + reach, reach, Math.PI, 1.5 * Math.PI)
    .lineTo(x + width, y);
}

/** The same, ending where the brush's other round corners begin. */
export function upperEdge({ corners }: Brush, box: Rect, radius: number): Path {
  const at = (corner: Corner): number => (corners[corner] ? radius : 0);
  return elbow({ ...box, width: box.width - at("topRight"), height: box.height - at("bottomLeft") }, at("topLeft"));
}

/** From the centre of the first pixel of `box` to its far edges. */
function fromFirstPixel({ x, y, width, height }: Rect): Rect {
  return rect(x + 0.5, y + 0.5, width - 0.5, height - 0.5);
}

export function gleamColor(brush: Brush, surface: Rgba): Rgba {
  return withAlpha(shade(surface, 1.3), FINISHES[brush.variant].gleam);
}

/** Light on the top and the left edge of a surface. */
export function drawGleam(brush: Brush, box: Rect, surface: Rgba, radius: number): void {
  brush.canvas.stroke(upperEdge(brush, fromFirstPixel(box), radius), gleamColor(brush, surface));
}

/** A line, dark above and light below, that sinks a part into what is behind it. */
export function drawRim(brush: Brush, box: Rect, radius: number, depth = FINISHES[brush.variant].rim): void {
  const [shape, behind] = [{ box: inset(box, 0.5), radius, corners: brush.corners }, brush.behind()];
  brush.canvas.stroke(traceBends(shape, UPPER_HALF), shade(behind, 1 - depth));
  brush.canvas.stroke(traceBends(shape, LOWER_HALF), shade(behind, 1 + depth));
}

/** The lit and the shaded half of the line just inside the border of `box`. */
export function drawInnerBevel(brush: Brush, box: Rect, radius: number, raised: boolean): void {
  const inner = inset(box, 1);
  const [right, bottom] = [inner.x + inner.width - 0.5, inner.y + inner.height - 0.5];
  const lower = new Path().arc(right - radius, inner.y + radius, radius, 1.75 * Math.PI, 2 * Math.PI);
  traceBends({ box: inset(inner, 0.5), radius, corners: brush.corners }, ["bottomRight"], lower);
  lower.arc(inner.x + radius, bottom - radius, radius, 0.5 * Math.PI, 0.75 * Math.PI);
  const lit = raised ? 0.06 : -0.06;
  brush.line(upperEdge(brush, fromFirstPixel(inner), radius), shade(brush.bg("normal"), 1 + lit));
  brush.line(lower, shade(brush.bg("normal"), 1 - lit));
}

/** The shadow that the top and the left wall of a hollow cast on its floor. */
export function drawWallShadows(brush: Brush, floor: Rect, color: Rgba, alpha: number, reach: number, lead = 0): void {
  const [top, left] = [
    { ...floor, height: reach },
    { ...floor, width: reach },
  ];
  brush.canvas.fillRect(top, fadeOut(downwards({ ...top, y: top.y - lead }), color, alpha));
  brush.canvas.fillRect(left, fadeOut(rightwards({ ...left, x: left.x - lead }), color, alpha));
}

/** A border that grows lighter towards the bottom. */
export function lightening(box: Rect, color: Rgba, factor: number): Ink {
  return sheen(downwards(box), color, slope(1, factor));
}

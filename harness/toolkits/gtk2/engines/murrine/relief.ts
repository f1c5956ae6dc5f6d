import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { fitRadius, type Rounded, traceBends } from "../kit/contours.ts";
import { blend, downwards } from "../kit/ramps.ts";
import { ALL_CORNERS } from "../kit/shapes.ts";
import { fadeOut } from "../kit/sheen.ts";
import type { Look } from "./look.ts";
import { OPTIONS } from "./options.ts";
import { linePath, within } from "./outlines.ts";

/** A line that is dark at the top left and light at the bottom right, as around something sunk into the window. */
export function drawWell({ canvas, behind }: Look, line: Rounded): void {
  const shape = { ...line, radius: fitRadius(line.box, line.radius) };
  // Each half starts where the middle of a round corner would be, even at a square one.
  const from = (corner: "topRight" | "bottomLeft"): Path =>
    shape.corners[corner] ? new Path() : traceBends({ ...shape, corners: ALL_CORNERS }, [[corner, 0.5, 0.5]]);
  const lit = traceBends(shape, [["topRight", 0.5, 1], "bottomRight", ["bottomLeft", 0, 0.5]], from("topRight"));
  const dim = traceBends(shape, [["bottomLeft", 0.5, 1], "topLeft", ["topRight", 0, 0.5]], from("bottomLeft"));
  canvas.stroke(lit, withAlpha(shade(behind, 1.3), 0.42));
  canvas.stroke(dim, withAlpha(shade(behind, 0.74), 0.16));
}

/** The ink of the shadow around something raised, for a `reliefstyle` above 1. */
export function dropShadowInk(look: Look, border: Rgba, box: Rect): Ink {
  const style = look.get(OPTIONS.reliefStyle);
  const [top, bottom] = look.get(OPTIONS.shadowShades);
  const [color, alpha] = style === 5 ? [look.behind, 0.5] : [border, 0.08];
  return blend(
    downwards(box),
    withAlpha(shade(color, top), style === 3 ? alpha / 2 : alpha),
    withAlpha(shade(color, bottom), style > 2 && style !== 5 ? alpha * 2 : alpha),
  );
}

type Relief = "shadow" | "well" | "none";

/** What lies in the margin around a part. `limit` is the highest `reliefstyle` that applies to it. */
export function reliefOf(look: Look, isRaised: boolean, limit = Number.POSITIVE_INFINITY): Relief {
  const style = limit > 0 && look.margin > 0 ? Math.min(limit, look.get(OPTIONS.reliefStyle)) : 0;
  if (style === 0) return "none";
  return style > 1 && isRaised && !look.isDisabled ? "shadow" : "well";
}

/** Draws in the pixels just outside `shape`. */
export function drawRelief(look: Look, relief: Relief, shape: Rounded, shadow: Rgba): void {
  const line = within(shape, -0.5, 1);
  if (relief === "shadow") look.canvas.stroke(linePath(line), dropShadowInk(look, shadow, line.box));
  if (relief === "well") drawWell(look, line);
}

/** Shadows that fall from the top and the left side of `box`, and have faded out `depth` pixels in. */
export function drawInnerShadow(canvas: Canvas, color: Rgba, box: Rect, depth: number): void {
  canvas.fillRect({ ...box, height: depth }, fadeOut([0, box.y, 0, box.y + depth], color, color.a));
  canvas.fillRect({ ...box, width: depth }, fadeOut([box.x, 0, box.x + depth, 0], color, color.a));
}

import { rgba } from "../../../base/color/color.ts";
import { largest } from "../../../base/geometry/numbers.ts";
import { inset, intersect, rect } from "../../../base/geometry/rect.ts";
import { CORNERS } from "../css/sides.ts";
import type { Corner } from "../css/values.ts";
import { blur, blurReach } from "./pixels/blur.ts";
import { coverage, type Mask } from "./pixels/mask.ts";
import { combine, mapBounds, moving, roundOut, scaling } from "./pixels/matrix.ts";
import { sample } from "./pixels/sample.ts";
import { Surface, solid } from "./pixels/surface.ts";
import { cornerPoints, type RoundedBox, SIDES_AT } from "./rounded-box.ts";

/** Whether the blur of a corner stays clear of that of the corners across from it, along both axes. */
function standsAlone(shape: RoundedBox, corner: Corner, reach: number): boolean {
  return (["x", "y"] as const).every((axis) => {
    const others = CORNERS.filter((other) => SIDES_AT[other][axis] !== SIDES_AT[corner][axis]);
    const radii = [shape.radii[corner][axis], largest(others.map((other) => shape.radii[other][axis]))];
    const [near = 0, far = 0] = ["left", "top"].includes(SIDES_AT[corner][axis]) ? radii : radii.reverse();
    const end = shape[axis] + (axis === "x" ? shape.width : shape.height);
    return Math.ceil(shape[axis] + near + reach) <= Math.floor(end - far - reach);
  });
}

/**
 * Changes the corners of an outer shadow's mask to what GTK draws there. It keeps one blurred corner for all screens and
 * places: on whole CSS pixels, and with one pixel to each.
 */
export function replaceCorners(mask: Mask, shape: RoundedBox, radius: number, scale: number): void {
  const reach = blurReach(radius);
  const color = new Float64Array(4);
  for (const corner of CORNERS.filter((each) => standsAlone(shape, each, reach))) {
    const round = shape.radii[corner];
    const [isLeft, isTop] = [SIDES_AT[corner].x === "left", SIDES_AT[corner].y === "top"];
    const [x, y] = [shape.x + (isLeft ? 0 : shape.width - round.x), shape.y + (isTop ? 0 : shape.height - round.y)];
    const area = roundOut(inset(rect(x, y, round.x, round.y), -reach));
    const kept = new Surface({ width: area.width + reach, height: area.height + reach });
    const model = { ...rect(reach, reach, kept.width, kept.height), radii: { ...shape.radii, "top-left": round } };
    const far = [
      { x: kept.width, y: reach },
      { x: kept.width, y: kept.height },
      { x: reach, y: kept.height },
    ];
    kept.paint(
      solid(rgba(0, 0, 0)),
      blur(coverage([[...cornerPoints(model, "top-left", 1), ...far]], kept), radius, 1),
    );
    const origin = moving(area.x + (isLeft ? 0 : area.width), area.y + (isTop ? 0 : area.height));
    const source = sample(kept, combine(scaling(scale), origin, scaling(isLeft ? 1 : -1, isTop ? 1 : -1)));
    const pixels = intersect(mapBounds(scaling(scale), area), rect(0, 0, mask.width, mask.height));
    for (let row = pixels.y; row < pixels.y + pixels.height; row++) {
      for (let column = pixels.x; column < pixels.x + pixels.width; column++) {
        source(column + 0.5, row + 0.5, color);
        mask.data[row * mask.width + column] = Math.round(color[3] ?? 0);
      }
    }
  }
}

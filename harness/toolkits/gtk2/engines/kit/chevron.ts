import type { Size } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";

/** Half the thickness of a chevron that is `span` wide. */
function chevronWeight(span: number): number {
  return Math.max(1, Math.ceil(span / 3) / 2) / 2;
}

/** Points down, around the origin. */
export function chevron({ width, height }: Size): Path {
  const span = Math.min(2 * height + chevronWeight(2 * height), width);
  const [weight, reach] = [chevronWeight(span), span / 2];
  const tip = (reach + weight) / 2;
  return Path.line(-reach, weight - tip, weight - reach, -tip)
    .arcBack(0, tip - 2 * weight * (1 + Math.SQRT2), 2 * weight, 0.75 * Math.PI, 0.25 * Math.PI)
    .lineTo(reach - weight, -tip)
    .lineTo(reach, weight - tip)
    .lineTo(0, tip)
    .close();
}

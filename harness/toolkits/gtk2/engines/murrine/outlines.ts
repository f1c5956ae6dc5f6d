import { inset, type Rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { type Corner, fitRadius, openContour, type Rounded } from "../kit/contours.ts";
import { ALL_CORNERS, type Corners } from "../kit/shapes.ts";

export function rounded(box: Rect, radius: number, corners: Corners = ALL_CORNERS): Rounded {
  return { box, radius, corners };
}

/** The shape `depth` pixels further in, with its radius changed by `radiusChange`. */
export function within({ box, radius, corners }: Rounded, depth: number, radiusChange = 0): Rounded {
  return { box: inset(box, depth), radius: radius + radiusChange, corners };
}

/** With true arcs, of a whole radius. */
export function arcPath(shape: Rounded): Path {
  if (shape.radius < 1) return Path.rect(shape.box);
  return openContour({ ...shape, radius: Math.trunc(fitRadius(shape.box, Math.trunc(shape.radius))) });
}

/** For filling: a radius of one is square. */
export function areaPath(shape: Rounded): Path {
  return shape.radius < 2 ? Path.rect(shape.box) : arcPath(shape);
}

const NICK = 0.35;

/** Four sides that stop short of each round corner. */
function nickedPath({ box: { x, y, width, height }, corners }: Rounded): Path {
  const [right, bottom] = [x + width, y + height];
  const cut = (corner: Corner): number => (corners[corner] ? NICK : 0);
  const path = new Path().moveTo(x + cut("topLeft"), y).lineTo(right - cut("topRight"), y);
  if (corners.topRight) path.moveTo(right, y + NICK);
  path.lineTo(right, bottom - cut("bottomRight"));
  if (corners.bottomRight) path.moveTo(right - NICK, bottom);
  path.lineTo(x + cut("bottomLeft"), bottom);
  if (corners.bottomLeft) path.moveTo(x, bottom - NICK);
  return path.lineTo(x, y + cut("topLeft"));
}

/** For stroking: a radius of one only thins the corners. */
export function linePath(shape: Rounded): Path {
  if (shape.radius !== 1) return arcPath(shape);
  return Object.values(shape.corners).includes(true) ? nickedPath(shape) : Path.rect(shape.box);
}

/** Slanted bands as wide as they are high, moved `shift` pixels to the left. */
export function stripesPath(width: number, height: number, shift: number): Path {
  const path = new Path();
  for (let x = -shift; height > 0 && x <= width; x += 2 * height) {
    path.moveTo(x + height, 0).lineTo(x + 2 * height, 0);
    path.lineTo(x + height, height).lineTo(x, height);
  }
  return path;
}

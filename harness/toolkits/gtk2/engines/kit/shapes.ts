import type { Rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { Side } from "../../paint/enums.ts";

/** Which corners of a box are round. */
export interface Corners {
  readonly topLeft?: boolean;
  readonly topRight?: boolean;
  readonly bottomRight?: boolean;
  readonly bottomLeft?: boolean;
}

export const ALL_CORNERS: Corners = { topLeft: true, topRight: true, bottomRight: true, bottomLeft: true };
export const NO_CORNERS: Corners = {};

/** The two corners at the ends of each side. */
export const CORNERS_AT: Record<Side, Corners> = {
  left: { topLeft: true, bottomLeft: true },
  right: { topRight: true, bottomRight: true },
  top: { topLeft: true, topRight: true },
  bottom: { bottomLeft: true, bottomRight: true },
};

const QUARTER = Math.PI / 2;

/** A closed, clockwise outline. The radius is taken as given, even where the box is too small for it. */
export function roundedRect(box: Rect, radius: number, corners: Corners = ALL_CORNERS): Path {
  const [left, top, right, bottom] = [box.x, box.y, box.x + box.width, box.y + box.height];
  const at = (corner: keyof Corners): number => (corners[corner] ? Math.max(0, radius) : 0);
  const [nw, ne, se, sw] = [at("topLeft"), at("topRight"), at("bottomRight"), at("bottomLeft")];
  if (nw + ne + se + sw === 0) return Path.rect(box);
  return new Path()
    .arc(right - ne, top + ne, ne, 3 * QUARTER, 4 * QUARTER)
    .arc(right - se, bottom - se, se, 0, QUARTER)
    .arc(left + sw, bottom - sw, sw, QUARTER, 2 * QUARTER)
    .arc(left + nw, top + nw, nw, 2 * QUARTER, 3 * QUARTER)
    .close();
}

/** A stroked circle as an outline to fill, which a browser draws closer to cairo's than it draws the stroke. */
export function ring(x: number, y: number, radius: number, width = 1): Path {
  const hole = new Path().arcBack(x, y, radius - width / 2, 4 * QUARTER, 0).close();
  return Path.circle(x, y, radius + width / 2).add(hole);
}

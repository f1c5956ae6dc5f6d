import { type Border, insetBy, type Point, type Rect } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Ink } from "../../../graphics/svg/ink.ts";
import { byCorner, bySide, CORNERS, RADII } from "../css/sides.ts";
import type { Style } from "../css/style.ts";
import { type Corner, resolveLength } from "../css/values.ts";
import { arcPoints, type Polygon, toPath } from "./pixels/polygon.ts";

/** A rectangle with the two radii of each corner. */
export interface RoundedBox extends Rect {
  readonly radii: Readonly<Record<Corner, Point>>;
}

/** The upright and the level side that meet at each corner. */
export const SIDES_AT: Readonly<Record<Corner, { x: "left" | "right"; y: "top" | "bottom" }>> = {
  "top-left": { x: "left", y: "top" },
  "top-right": { x: "right", y: "top" },
  "bottom-right": { x: "right", y: "bottom" },
  "bottom-left": { x: "left", y: "bottom" },
};

const SQUARE: Point = { x: 0, y: 0 };

/** `box` with a style's corners, but for the `square` ones. Where two would overlap, all become smaller by one factor. */
export function roundBox(
  box: Rect,
  style: Style,
  kind: "border" | "-gtk-outline",
  square: readonly Corner[] = [],
): RoundedBox {
  const wanted = byCorner((corner) => {
    if (square.includes(corner)) return SQUARE;
    const { x, y } = style.get(RADII[kind][corner]);
    return { x: resolveLength(x, box.width), y: resolveLength(y, box.height) };
  });
  const fitting = (length: number, a: number, b: number): number => (a + b > length ? length / (a + b) : 1);
  const factor = Math.min(
    fitting(box.width, wanted["top-left"].x, wanted["top-right"].x),
    fitting(box.width, wanted["bottom-left"].x, wanted["bottom-right"].x),
    fitting(box.height, wanted["top-left"].y, wanted["bottom-left"].y),
    fitting(box.height, wanted["top-right"].y, wanted["bottom-right"].y),
  );
  const radii = byCorner((corner) => ({ x: wanted[corner].x * factor, y: wanted[corner].y * factor }));
  return { x: box.x, y: box.y, width: box.width, height: box.height, radii };
}

/** Moves each side inwards, or outwards when negative. A square corner stays square, and sides stop where they meet. */
export function shrink(box: RoundedBox, by: Border | number): RoundedBox {
  const sides = typeof by === "number" ? bySide(() => by) : by;
  const inner = insetBy(box, sides);
  const radii = byCorner((corner) => {
    const { x, y } = box.radii[corner];
    const next = { x: x - sides[SIDES_AT[corner].x], y: y - sides[SIDES_AT[corner].y] };
    return Math.min(x, y, next.x, next.y) > 0 ? next : SQUARE;
  });
  return {
    x: inner.width < 0 ? box.x + (box.width * sides.left) / (sides.left + sides.right) : inner.x,
    y: inner.height < 0 ? box.y + (box.height * sides.top) / (sides.top + sides.bottom) : inner.y,
    width: Math.max(0, inner.width),
    height: Math.max(0, inner.height),
    radii,
  };
}

export function isSquare({ radii }: RoundedBox): boolean {
  return CORNERS.every((corner) => radii[corner].x <= 0 && radii[corner].y <= 0);
}

/** Clockwise along a corner, between two shares of the way round it. */
export function cornerPoints(box: RoundedBox, corner: Corner, scale: number, from = 0, to = 1): Point[] {
  const radius = box.radii[corner];
  const centre = {
    x: SIDES_AT[corner].x === "left" ? box.x + radius.x : box.x + box.width - radius.x,
    y: SIDES_AT[corner].y === "top" ? box.y + radius.y : box.y + box.height - radius.y,
  };
  if (radius.x <= 0 || radius.y <= 0) return [centre];
  const angle = (share: number): number => ((2 + CORNERS.indexOf(corner) + share) * Math.PI) / 2;
  return arcPoints(centre, radius, angle(from), angle(to), scale);
}

export function outlineOf(box: RoundedBox, scale: number): Polygon {
  const points: Point[] = [];
  for (const corner of CORNERS) points.push(...cornerPoints(box, corner, scale));
  return points;
}

export function fillBox(canvas: Canvas, box: RoundedBox, ink: Ink): void {
  if (isSquare(box)) canvas.fillRect(box, ink);
  else canvas.fill(toPath([outlineOf(box, canvas.scale)]), ink);
}

export function clipToBox(canvas: Canvas, box: RoundedBox, draw: () => void): void {
  canvas.clip(isSquare(box) ? box : toPath([outlineOf(box, canvas.scale)]), draw);
}

import { enclose, type Point, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Matrix } from "../../css/values.ts";

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function moving(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function scaling(x: number, y: number = x): Matrix {
  return [x, 0, 0, y, 0, 0];
}

/** Clockwise, in radians. */
export function turning(angle: number): Matrix {
  return [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];
}

/** One matrix for several. As in a CSS transform, the last is applied to a point first. */
export function combine(...matrices: readonly Matrix[]): Matrix {
  return matrices.reduce(([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ]);
}

/** Undefined for a matrix that flattens the plane. */
export function invert([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const area = a * d - b * c;
  if (area === 0 || !Number.isFinite(area)) return undefined;
  return [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area];
}

export function mapPoint([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function cornersOf({ x, y, width, height }: Rect): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** The upright rectangle around what `box` becomes. */
export function mapBounds(matrix: Matrix, box: Rect): Rect {
  const corners = cornersOf(box).map((corner) => mapPoint(matrix, corner));
  return enclose(corners.map(({ x, y }) => rect(x, y, 0, 0)));
}

/** Less than cairo's coordinates can hold, and more than a quarter turn's rounding error. */
const NEGLIGIBLE = 1e-6;

/** The whole pixels that `box` touches. */
export function roundOut({ x, y, width, height }: Rect): Rect {
  const [left, top] = [Math.floor(x + NEGLIGIBLE), Math.floor(y + NEGLIGIBLE)];
  return rect(left, top, Math.ceil(x + width - NEGLIGIBLE) - left, Math.ceil(y + height - NEGLIGIBLE) - top);
}

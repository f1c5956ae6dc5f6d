import type { Point } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { Matrix } from "../../css/values.ts";
import { mapPoint } from "./matrix.ts";

export type Polygon = readonly Point[];

/** Cairo halves a curve until its control points are this near to the chord, in pixels. */
const TOLERANCE = 0.1;
const MOST_HALVINGS = 7;
const CURVE_CHORDS = 8;

/** An elliptic arc of at most a quarter turn as the chords that cairo draws for it, at `scale` pixels a unit. */
export function arcPoints(centre: Point, radius: Point, from: number, to: number, scale: number): Point[] {
  const gap = (angle: number): number => (4 / 3) * Math.tan(angle / 4) * Math.sin(angle / 2);
  const size = Math.max(radius.x, radius.y) * scale;
  let chords = 1;
  while (size * gap((to - from) / chords) >= TOLERANCE && chords < 2 ** MOST_HALVINGS) chords *= 2;
  const points: Point[] = [];
  for (let index = 0; index <= chords; index++) {
    const angle = from + ((to - from) * index) / chords;
    points.push({ x: centre.x + radius.x * Math.cos(angle), y: centre.y + radius.y * Math.sin(angle) });
  }
  return points;
}

export function circle(centre: Point, radius: number, scale: number): Polygon {
  const quarter = Math.PI / 2;
  return [0, 1, 2, 3].flatMap((index) =>
    arcPoints(centre, { x: radius, y: radius }, index * quarter, (index + 1) * quarter, scale),
  );
}

/** The outline of a straight line with flat ends. It runs clockwise, like a circle. */
export function thickLine(from: Point, to: Point, width: number): Polygon {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [dx, dy] = [((to.y - from.y) * width) / 2 / length, ((from.x - to.x) * width) / 2 / length];
  const aside = ({ x, y }: Point, side: number): Point => ({ x: x + side * dx, y: y + side * dy });
  return [aside(from, 1), aside(to, 1), aside(to, -1), aside(from, -1)];
}

export function mapPolygons(matrix: Matrix, polygons: readonly Polygon[]): Polygon[] {
  return polygons.map((polygon) => polygon.map((point) => mapPoint(matrix, point)));
}

export function toPath(polygons: readonly Polygon[]): Path {
  const outline = (polygon: Polygon): Path => polygon.reduce((path, { x, y }) => path.lineTo(x, y), new Path()).close();
  return polygons.reduce((path, polygon) => path.add(outline(polygon)), new Path());
}

function curvePoints(controls: Polygon): Point[] {
  return Array.from({ length: CURVE_CHORDS }, (_, index) => {
    const t = (index + 1) / CURVE_CHORDS;
    const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
    const along = (axis: keyof Point): number =>
      controls.reduce((total, control, at) => total + control[axis] * (weights[at] ?? 0), 0);
    return { x: along("x"), y: along("y") };
  });
}

/** The outlines of path data with the commands that `Path` writes: M, L, C, h, v and z. */
export function parsePolygons(data: string): Polygon[] {
  const polygons: Point[][] = [];
  for (const [, command, numbers = ""] of data.matchAll(/([MLChv])([^MLChvz]*)/g)) {
    const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers.split(" ").map(Number);
    if (command === "M") polygons.push([]);
    const polygon = polygons.at(-1) ?? [];
    const pen = polygon.at(-1) ?? { x: 0, y: 0 };
    if (command === "C") polygon.push(...curvePoints([pen, { x: a, y: b }, { x: c, y: d }, { x: e, y: f }]));
    else if (command === "h") polygon.push({ x: pen.x + a, y: pen.y });
    else if (command === "v") polygon.push({ x: pen.x, y: pen.y + a });
    else polygon.push({ x: a, y: b });
  }
  return polygons;
}

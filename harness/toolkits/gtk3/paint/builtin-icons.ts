import { type Rgba, withAlpha } from "../../../base/color/color.ts";
import { shade } from "../../../base/color/shade.ts";
import { div, half } from "../../../base/geometry/numbers.ts";
import { inset, type Point, rect, type Size } from "../../../base/geometry/rect.ts";
import type { Style } from "../css/style.ts";
import type { Drawing } from "./pixels/drawing.ts";
import { combine, cornersOf, moving, scaling, turning } from "./pixels/matrix.ts";
import { circle, mapPolygons, type Polygon, parsePolygons, thickLine } from "./pixels/polygon.ts";
import { solid } from "./pixels/surface.ts";

/** Polygons of one colour. */
type Patch = readonly [color: Rgba, polygons: readonly Polygon[]];
type Shape = (size: Size, color: Rgba) => Patch[];

/** Pixels a unit that round shapes are made fine enough for. */
const FINE = 2;
/** How far a shape can reach out of its box: the last specks of a handle do most. */
const OVERHANG = 4;
const SPOKES = 12;
/** The outline of GTK's tick, in a square of 7. */
const TICK = "M7 0L7 1.25C5.1 2.3 4.25 4.2 3.5 7C3 5.7 1.3 4.7 0 4.7L0.2 3.5C1.1 3.5 2.3 4.3 3 5C3.5 3.1 5.2 2 7 0";

function box(x: number, y: number, width: number, height: number): Polygon {
  return cornersOf(rect(x, y, width, height));
}

/** The square of a tick or a dot. It has an odd side, and a margin of some ninths of the room. */
function markSquare({ width, height }: Size, ninths: number): Point & { side: number } {
  const room = Math.trunc(Math.min(width, height));
  const outer = room % 2 ? room : room - 1;
  const side = Math.max(1, outer - 2 * (1 + Math.max(1, div(ninths * (outer - 2), 9))));
  const margin = Math.max(0, half(outer - side));
  return { x: margin + half(width - outer - 1), y: margin + half(height - outer - 1), side };
}

const check: Shape = (size, color) => {
  const { x, y, side } = markSquare(size, 1);
  return [[color, mapPolygons(combine(moving(x, y), scaling(side / 7)), parsePolygons(TICK))]];
};

const radio: Shape = (size, color) => {
  const { x, y, side } = markSquare(size, 2);
  return [[color, [circle({ x: x + side / 2, y: y + side / 2 }, side / 2, FINE)]]];
};

/** The bar of a check or a radio that is neither on nor off. */
function bar(ninths: number, top: (spare: number) => number): Shape {
  return (size, color) => {
    const { x, y, side } = markSquare(size, ninths);
    const thickness = Math.max(1, div(3 + 2 * side, 7));
    return [[color, [box(x, y + top(side - thickness), side, thickness)]]];
  };
}

/** A chevron with round ends, `quarters` turns clockwise from pointing up. */
function arrow(quarters: number): Shape {
  return ({ width, height }, color) => {
    const side = Math.min(width, height);
    const thickness = side / 3 / Math.SQRT2;
    const tip = { x: 0, y: -side / 4 };
    const ends = [-side / 2, side / 2].map((x) => ({ x, y: side / 4 }));
    const caps = [tip, ...ends].map((point) => circle(point, thickness / 2, FINE));
    const strokes = [...ends.map((end) => thickLine(tip, end, thickness)), ...caps];
    const turn = turning((quarters * Math.PI) / 2);
    return [
      [color, mapPolygons(combine(moving(width / 2, height / 2), turn, scaling(side / (side + thickness))), strokes)],
    ];
  };
}

/** A triangle, `quarters` turns clockwise from pointing right. */
function expander(quarters: number, isOpen: boolean): Shape {
  return ({ width, height }, color) => {
    const room = Math.trunc(Math.max(3, width - 3));
    const depth = half(room);
    const onGrid = (length: number): number => Math.floor((length - depth - 1) / 2) + (depth + 1) / 2;
    const centre = isOpen ? moving(width / 2 - 0.5, onGrid(height)) : moving(onGrid(width), height / 2 - 0.5);
    const triangle = [
      { x: -depth / 2, y: -depth },
      { x: depth / 2, y: 0 },
      { x: -depth / 2, y: depth },
    ];
    return [[color, mapPolygons(combine(centre, turning((quarters * Math.PI) / 2)), [triangle])]];
  };
}

const spinner: Shape = ({ width, height }, color) => {
  const radius = Math.min(width, height) / 2;
  const spoke = thickLine({ x: 0, y: Math.trunc(0.7 * radius) - radius }, { x: 0, y: -radius }, 2);
  return Array.from({ length: SPOKES }, (_, index) => [
    withAlpha(color, color.a * (1 - index / SPOKES)),
    mapPolygons(combine(moving(width / 2, height / 2), turning((-2 * Math.PI * index) / SPOKES)), [spoke]),
  ]);
};

/** Light specks all over. */
const handle: Shape = ({ width, height }, background) => {
  const specks: Polygon[] = [];
  for (let y = 0; y < height; y += 3) {
    for (let x = 0; x < width; x += 6) {
      specks.push(box(x, y, 1, 1), box(x + 1, y + 1, 1, 1), box(x + 3, y + 1, 1, 1), box(x + 4, y + 2, 1, 1));
    }
  }
  return [[shade(background, 1.3), specks]];
};

const SHAPES = {
  check,
  "check-mixed": bar(1, (spare) => half(spare + 1)),
  radio,
  "radio-mixed": bar(2, (spare) => spare / 2),
  "arrow-up": arrow(0),
  "arrow-right": arrow(1),
  "arrow-down": arrow(2),
  "arrow-left": arrow(3),
  "expander-right": expander(0, false),
  "expander-left": expander(2, false),
  "expander-down": expander(1, true),
  spinner,
  handle,
} satisfies Record<string, Shape>;

/** What GTK draws for a node whose `-gtk-icon-source` is `builtin`. */
export type BuiltinIcon = keyof typeof SHAPES;

export function builtinDrawing(style: Style, icon: BuiltinIcon, { width, height }: Size): Drawing {
  const color = style.get(icon === "handle" ? "background-color" : "color");
  return {
    key: `${icon} ${width} ${height} ${JSON.stringify(color)}`,
    bounds: inset(rect(0, 0, width, height), -OVERHANG),
    paint(surface, matrix) {
      for (const [ink, polygons] of SHAPES[icon]({ width, height }, color)) surface.fill(polygons, matrix, solid(ink));
    },
  };
}

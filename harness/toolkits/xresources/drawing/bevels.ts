import type { Color } from "../../../base/color/color.ts";
import { half } from "../../../base/geometry/numbers.ts";
import { inset, type Rect, rect } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import { Path } from "../../../graphics/svg/path.ts";
import type { Relief } from "../values/shades.ts";
import { type Corner, fillPolygon } from "./polygon.ts";

export interface Bevel extends Relief {
  readonly thickness: number;
}

/** How much further than a bevel's thickness the inner corners of an arrow lie from its points. */
const ARROW_MITRE = 1.62;

export function sunken(bevel: Bevel, isSunken = true): Bevel {
  return isSunken ? { ...bevel, light: bevel.dark, dark: bevel.light } : bevel;
}

/** Fills the band between two outlines. The first `lit` sides are light, and the others dark. */
function drawBand(
  canvas: Canvas,
  outer: readonly Corner[],
  inner: readonly Corner[],
  lit: number,
  relief: Relief,
): void {
  for (const side of outer.keys()) {
    const ends = [side, (side + 1) % outer.length];
    const corners = [...ends.map((end) => outer[end]), ...ends.toReversed().map((end) => inner[end])];
    fillPolygon(
      canvas,
      corners.filter((corner) => corner !== undefined),
      side < lit ? relief.light : relief.dark,
    );
  }
}

function thicknessIn({ width, height }: Rect, { thickness }: Bevel): number {
  return Math.min(thickness, half(Math.min(width, height)));
}

/** From the bottom left, clockwise. */
function cornersOf({ x, y, width, height }: Rect): Corner[] {
  return [
    [x, y + height],
    [x, y],
    [x + width, y],
    [x + width, y + height],
  ];
}

function midpointsOf({ x, y, width, height }: Rect): Corner[] {
  return [
    [x, y + half(height)],
    [x + half(width), y],
    [x + width, y + half(height)],
    [x + half(width), y + height],
  ];
}

export function drawBox(canvas: Canvas, box: Rect, bevel: Bevel): void {
  drawBand(canvas, cornersOf(box), cornersOf(inset(box, thicknessIn(box, bevel))), 2, bevel);
}

export function drawDiamond(canvas: Canvas, box: Rect, bevel: Bevel): void {
  drawBand(canvas, midpointsOf(box), midpointsOf(inset(box, thicknessIn(box, bevel))), 2, bevel);
}

export function fillDiamond(canvas: Canvas, box: Rect, color: Color): void {
  fillPolygon(canvas, midpointsOf(box), color);
}

export function drawArrow(canvas: Canvas, box: Rect, towards: "right" | "up" | "down", bevel: Bevel): void {
  const { x, y, width, height } = box;
  const [right, bottom, centre, middle] = [x + width, y + height, x + half(width), y + half(height)];
  const edge = thicknessIn(box, bevel);
  const tip = Math.trunc(edge * ARROW_MITRE);
  if (towards === "right") {
    const inner: Corner[] = [
      [x + edge, bottom - tip],
      [x + edge, y + tip],
      [right - tip, middle],
    ];
    drawBand(
      canvas,
      [
        [x, bottom],
        [x, y],
        [right, middle],
      ],
      inner,
      2,
      bevel,
    );
  } else if (towards === "up") {
    const inner: Corner[] = [
      [x + tip, bottom - edge],
      [centre, y + 2 * edge],
      [right - tip, bottom - edge],
    ];
    drawBand(
      canvas,
      [
        [x, bottom],
        [centre, y],
        [right, bottom],
      ],
      inner,
      1,
      bevel,
    );
  } else {
    const inner: Corner[] = [
      [centre, bottom - 2 * edge],
      [x + tip, y + edge],
      [right - tip, y + edge],
    ];
    drawBand(
      canvas,
      [
        [centre, bottom],
        [x, y],
        [right, y],
      ],
      inner,
      2,
      bevel,
    );
  }
}

/** A dark line over a light one. */
export function drawGroove(canvas: Canvas, { x, y, width, height }: Rect, { light, dark }: Relief): void {
  canvas.fillRect(rect(x, y, width, half(height)), dark);
  canvas.fillRect(rect(x, y + half(height), width, half(height)), light);
}

/** An X window's border, which lies inside `box`. */
export function drawBorder(canvas: Canvas, box: Rect, width: number, color: () => Color): void {
  if (width > 0) canvas.fill(Path.rect(box).rect(inset(box, width)), color(), "evenodd");
}

import { shade } from "../../../base/color/shade.ts";
import type { Border } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import { bySide } from "../css/sides.ts";
import type { BorderStyle } from "../css/values.ts";
import { drawDashes } from "./dashes.ts";
import { type Edge, isRing, sameColor, sideArea } from "./frame-sides.ts";
import { toPath } from "./pixels/polygon.ts";
import { outlineOf, type RoundedBox, shrink } from "./rounded-box.ts";

/** How much lighter the lit sides of a relief are. The others keep their colour. */
const LIT = 1.8;
const PLAIN: readonly BorderStyle[] = ["solid", "inset", "outset"];

/** Sides of one colour are filled together, so that no seam shows between them. */
function fillEdges(canvas: Canvas, box: RoundedBox, widths: Border, edges: readonly Edge[]): void {
  const { scale } = canvas;
  for (const edge of edges) {
    const alike = edges.filter(({ color }) => sameColor(color, edge.color));
    if (alike[0] !== edge || edge.color.a <= 0) continue;
    const polygons = isRing(alike)
      ? [outlineOf(box, scale), outlineOf(shrink(box, widths), scale)]
      : alike.map(({ side }) => sideArea(box, widths, side, scale));
    canvas.fill(toPath(polygons), edge.color, "evenodd");
  }
}

/** The light comes from the top left. */
function lit(edge: Edge, slope: "raised" | "sunken"): Edge {
  const isTopLeft = edge.side === "top" || edge.side === "left";
  return isTopLeft === (slope === "raised") ? { ...edge, color: shade(edge.color, LIT) } : edge;
}

function isRelief({ style }: Edge): boolean {
  return style === "groove" || style === "ridge";
}

/** Beside a groove or a ridge, GTK also lightens the right and bottom sides that it draws later. */
function besideReliefs(edges: readonly Edge[]): readonly Edge[] {
  const first = edges.findIndex(isRelief);
  const isLater = (edge: Edge, index: number): boolean => PLAIN.includes(edge.style) || index > first;
  return first < 0
    ? edges
    : edges.map((edge, index) => (isLater(edge, index) && !isRelief(edge) ? lit(edge, "sunken") : edge));
}

/** Draws the sides of a border or an outline, each in its style. */
export function drawFrame(canvas: Canvas, box: RoundedBox, widths: Border, given: readonly Edge[]): void {
  const edges = besideReliefs(given);
  const styled = (...styles: BorderStyle[]): Edge[] => edges.filter(({ style }) => styles.includes(style));
  const part = (share: number): Border => bySide((side) => widths[side] * share);
  /** Fills the band between two shares of the way inwards. */
  const band = (from: number, to: number, some: readonly Edge[]): void => {
    if (some.length > 0) fillEdges(canvas, from ? shrink(box, part(from)) : box, part(to - from), some);
  };
  drawDashes(canvas, box, widths, styled("dotted"));
  drawDashes(canvas, box, widths, styled("dashed"));
  band(0, 1 / 3, styled("double"));
  band(2 / 3, 1, styled("double"));
  const reliefs = edges.filter(isRelief);
  const outerHalves = reliefs.map((edge) => lit(edge, edge.style === "ridge" ? "raised" : "sunken"));
  const innerHalves = reliefs.map((edge) => lit(edge, edge.style === "ridge" ? "sunken" : "raised"));
  band(0, 1 / 2, outerHalves);
  band(1 / 2, 1, innerHalves);
  const plain = styled(...PLAIN).map((edge) =>
    edge.style === "solid" ? edge : lit(edge, edge.style === "outset" ? "raised" : "sunken"),
  );
  band(0, 1, plain);
}

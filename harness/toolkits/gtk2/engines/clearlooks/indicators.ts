import { type Rgba, rgba, toRgba, withAlpha } from "../../../../base/color/color.ts";
import { mix, shade } from "../../../../base/color/shade.ts";
import { inset, type Rect } from "../../../../base/geometry/rect.ts";
import { type Ink, linearGradient } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { ring } from "../kit/shapes.ts";
import type { Brush } from "./brush.ts";
import { drawRim } from "./relief.ts";

const { ceil, floor } = Math;

function isLit(brush: Brush): boolean {
  return brush.hovered && brush.shiny;
}

function edgeColor(brush: Brush): Rgba {
  return isLit(brush) ? brush.accent("edge") : brush.grey(brush.disabled ? "frame" : "edge");
}

function markColor(brush: Brush): Rgba {
  return brush.disabled ? brush.grey("edge") : toRgba(brush.style.text("normal"));
}

function fillWell(brush: Brush, well: Path): void {
  if (brush.disabled) return;
  const base = brush.base("normal");
  brush.canvas.fill(well, isLit(brush) ? mix(base, brush.accent("fill"), 0.5) : base);
}

function tick({ width, height }: Rect): Path {
  const at = (across: number, down: number): [number, number] => [0.5 + width * across, height * down];
  return Path.polyline([at(0.2, 0.5), at(0.4, 0.7)]).curveTo(...at(0.4, 0.7), ...at(0.5, 0.4), ...at(0.7, 0.25));
}

export function drawCheck(brush: Brush, { rect: place, shadow }: PaintCall<"check">): void {
  brush.within(place, (box) => {
    const [well, radius] = [inset(box, Number(brush.roomy)), Math.sign(brush.radius)];
    if (brush.roomy) drawRim(brush, box, brush.shiny ? radius : 1);
    fillWell(brush, brush.shape(inset(well, 0.5), radius));
    brush.outline(well, edgeColor(brush), radius);
    if (shadow === "in") brush.canvas.stroke(tick(box), markColor(brush), { width: 1.7, cap: "square" });
    if (shadow !== "etched-in") return;
    const dash = Path.line(3, box.height / 2, box.width - 3, box.height / 2);
    brush.canvas.stroke(dash, markColor(brush), { width: 2, cap: "square" });
  });
}

/** The engine exchanges the green and the blue of the dark half. */
function roundRim(behind: Rgba, size: number): Ink {
  const [{ r, g, b }, light] = [shade(behind, 0.9), shade(behind, 1.1)];
  return linearGradient(0, 0, size, size, [
    [0, rgba(r, b, g)],
    [0.5, rgba(r, b, g, 0.5)],
    [0.5, withAlpha(light, 0.5)],
    [1, light],
  ]);
}

function drawRoundDash(brush: Brush, x: number, y: number, radius: number): void {
  const [reach, glossy] = [radius / 3, brush.variant === "GLOSSY"];
  const [right, width] = glossy ? [ceil(x + reach), ceil(2 * reach)] : [floor(x + reach), floor(2 * reach)];
  brush.canvas.stroke(Path.line(ceil(x - reach), ceil(y), right, ceil(y)), markColor(brush), { width, cap: "round" });
}

export function drawRadio(brush: Brush, { rect: place, shadow }: PaintCall<"option">): void {
  const { canvas } = brush;
  const [x, y] = [place.width / 2, place.height / 2];
  const radius = Math.min(x, y);
  const [middleX, middleY, well] = [ceil(x), ceil(y), Math.max(1, ceil(radius) - 1.5)];
  const lineOf = (share: number): number => Math.max(1, floor(radius / share));
  brush.within(place, () => {
    canvas.fill(ring(middleX, middleY, floor(radius - 0.1), lineOf(3)), roundRim(brush.behind(), 2 * radius));
    fillWell(brush, Path.circle(middleX, middleY, well));
    canvas.fill(ring(middleX, middleY, well, lineOf(6)), edgeColor(brush));
    if (shadow === "etched-in") drawRoundDash(brush, x, y, radius);
    if (shadow !== "in") return;
    const glint = Path.circle(floor(x - radius / 10), floor(y - radius / 10), floor(radius / 6));
    canvas.fill(Path.circle(middleX, middleY, floor(radius / 2)), markColor(brush));
    canvas.fill(glint, withAlpha(shade(brush.behind(), 1.1), 0.5));
  });
}

import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { clamp, half } from "../../../../base/geometry/numbers.ts";
import { isEmpty, padded, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import { linearGradient, radialGradient } from "../../../../graphics/svg/ink.ts";
import { fitRadius, type Rounded } from "../kit/contours.ts";
import { blurred } from "./blur.ts";
import type { Look } from "./look.ts";
import { OPTIONS } from "./options.ts";

/** An ellipse a little wider than the box and as high, with its centre `depth` pixels below the top. */
function drawSpot(canvas: Canvas, color: Rgba, { x, y, width, height }: Rect, depth: number): void {
  const stretch = (1.2 * width) / height;
  const ink = radialGradient(
    [0, depth, 0],
    [0, depth, half(height)],
    [
      [0, withAlpha(color, 0.5)],
      [1, withAlpha(color, 0)],
    ],
  );
  const box = rect(-width / stretch / 2, 0, width / stretch, height);
  canvas.transform([stretch, 0, 0, 1, x + width / 2, y], () => canvas.fillRect(box, ink));
}

function drawBeam(canvas: Canvas, color: Rgba, box: Rect): void {
  const stops = [0, 0.5, 0].map((alpha, index) => [index / 2, withAlpha(color, alpha)] as const);
  canvas.fillRect(box, linearGradient(box.x, box.y, box.width, 0, stops));
}

/** How far outside a shape a point is, measured from the shape's centre. Square corners count as mitred. */
function distanceFrom({ box, radius, corners }: Rounded, x: number, y: number): number {
  const isRound = radius > 1 && corners[`${y < 0 ? "top" : "bottom"}${x < 0 ? "Left" : "Right"}`];
  const reach = isRound ? Math.trunc(fitRadius(box, radius)) : 0;
  const [dx, dy] = [Math.abs(x) - box.width / 2 + reach, Math.abs(y) - box.height / 2 + reach];
  return (isRound && dx > 0 && dy > 0 ? Math.hypot(dx, dy) : Math.max(dx, dy)) - reach;
}

const HALO = { blur: 6, width: 4, corner: 2 };

/** A blurred line around the face. Murrine puts it at the same place in every part. */
function drawHalo(canvas: Canvas, color: Rgba, face: Rounded): void {
  const size = padded(face.box, HALO.blur);
  const coverage = (x: number, y: number): number => {
    const distance = distanceFrom(face, x + 0.5 - size.width / 2, y + 0.5 - size.height / 2);
    return clamp(HALO.width / 2 + 0.5 - Math.abs(distance), 0, 1);
  };
  canvas.image(blurred(size, color, HALO.blur, coverage), HALO.corner - HALO.blur, HALO.corner - HALO.blur);
}

export function drawGlow(look: Look, color: Rgba, face: Rounded): void {
  const { canvas } = look;
  const { box } = face;
  if (isEmpty(box)) return;
  const style = look.get(OPTIONS.glowStyle);
  const depths: Record<number, number[]> = { 1: [box.height], 2: [0, box.height], 4: [half(box.height)] };
  if (style === 3) drawBeam(canvas, color, box);
  else if (style === 5) drawHalo(canvas, color, face);
  else for (const depth of depths[style] ?? [0]) drawSpot(canvas, color, box, depth);
}

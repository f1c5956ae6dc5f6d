import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { inset, rect } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { downwards, rightwards } from "../kit/ramps.ts";
import { fadeOut } from "../kit/sheen.ts";
import type { Brush } from "./brush.ts";
import type { Button } from "./button-shape.ts";
import { faceOf } from "./finishes.ts";
import { drawGleam, drawRim, lightening } from "./relief.ts";

// Buttons in the styles CLASSIC and INVERTED.

function drawPressedFace(brush: Brush, { box, face, radius, color }: Button, shadow: Rgba, strength: number): void {
  const [walls, alpha] = [rect(face.x, face.y, 2, 2), brush.disabled ? 0.125 : strength];
  const layers = [
    color,
    fadeOut([0, box.height, 0, 0.4 * box.height], shadow, 0.2),
    fadeOut(downwards(walls), shadow, alpha),
    fadeOut(rightwards(walls), shadow, alpha),
  ];
  for (const ink of layers) brush.fill(face, ink, radius);
}

function drawClassicFace(brush: Brush, { box, face, radius, color }: Button): void {
  const shadedColumn = rect(box.width - 2 * face.x + 1, 0, 1, box.height);
  brush.canvas.clip(brush.shape(face, radius), () => {
    brush.fill(face, brush.sheen(downwards(box), color, faceOf(brush)), radius);
    brush.canvas.fillRect(shadedColumn, shade(color, 0.9));
    drawGleam(brush, face, color, Math.max(0, radius - 1));
  });
}

function classicBorder(brush: Brush, { box, pressed }: Button): Ink {
  if (brush.disabled) return shade(brush.grey("soft"), 1.08);
  const edge = shade(brush.grey("edge"), 1.04);
  if (pressed) return shade(edge, 1.08);
  return brush.widget.hasDefault ? lightening(box, shade(edge, 0.74), 1.1) : lightening(box, edge, 1.3);
}

export function drawClassicButton(brush: Brush, button: Button): void {
  const { box, border, radius, pressed, rimmed } = button;
  if (rimmed) drawRim(brush, box, radius + 1);
  if (pressed) drawPressedFace(brush, button, shade(shade(brush.grey("edge"), 1.04), 0.94), 0.32);
  else drawClassicFace(brush, button);
  brush.outline(border, classicBorder(brush, button), radius);
}

export function drawInvertedButton(brush: Brush, button: Button): void {
  const { box, border, face, radius, color, pressed, rimmed } = button;
  const edge = shade(brush.grey("edge"), 1.05);
  const shadow = shade(edge, 0.925);
  if (rimmed) drawRim(brush, box, radius + 1);
  if (pressed) {
    drawPressedFace(brush, button, shadow, 0.3);
    brush.outline(border, brush.disabled ? brush.grey("soft") : edge, radius);
    return;
  }
  brush.fill(face, brush.sheen(downwards(box), color, faceOf(brush)), radius);
  if (brush.widget.hasDefault) for (const depth of [2, 3]) brush.outline(inset(box, depth), brush.grey("soft"));
  brush.outline(border, brush.disabled ? brush.grey("soft") : lightening(box, edge, 1.32), radius);
  const right = face.x + face.width - 0.5;
  brush.line(Path.line(right, border.y + radius, right, border.y + border.height - radius), withAlpha(shadow, 0.1));
  drawGleam(brush, face, color, radius);
}

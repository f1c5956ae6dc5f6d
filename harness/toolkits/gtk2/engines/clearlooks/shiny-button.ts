import type { Rgba } from "../../../../base/color/color.ts";
import { mix, shade } from "../../../../base/color/shade.ts";
import { inset, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { downwards } from "../kit/ramps.ts";
import { roundedRect } from "../kit/shapes.ts";
import type { Brush } from "./brush.ts";
import type { Button } from "./button-shape.ts";
import { faceInState } from "./finishes.ts";
import { OPTIONS } from "./options.ts";
import { drawGleam, drawRim, drawWallShadows } from "./relief.ts";

// Buttons in the styles GLOSSY and GUMMY.

/** The engine drops the fraction of the radius here. */
export function drawShinyFace(brush: Brush, box: Rect, color: Rgba, radius: number): void {
  brush.fill(box, brush.sheen(downwards(box), color, faceInState(brush)), Math.trunc(radius));
}

function hasRelief({ style }: Brush, { free }: Button): boolean {
  return free && Boolean(style.option(OPTIONS.relief));
}

/** With something around its border, a button's corners have a pixel less to bend in. */
function tightened(brush: Brush, button: Button): Button {
  return { ...button, radius: brush.radiusWithin(button.border, 2) };
}

function drawDropShadow(brush: Brush, { box, radius }: Button, around: number, below: number): void {
  brush.outline(box, shade(brush.behind(), around), radius + 1);
  brush.outline(rect(1, 1, box.width - 1, box.height - 1), shade(brush.behind(), below), radius + 1);
}

function drawFace(brush: Brush, { box, face, radius, color, pressed }: Button): void {
  drawShinyFace(brush, face, color, radius);
  if (!pressed) return;
  const hollow = roundedRect({ ...face, height: box.height }, radius, { ...brush.corners, bottomRight: false });
  brush.canvas.clip(hollow, () => drawWallShadows(brush, face, shade(color, 0.92), 0.58, 3));
}

function drawBorder(brush: Brush, { border, radius, color }: Button, accented: boolean): void {
  const edge = (): Rgba => (accented ? brush.accent("edge") : brush.grey("edge"));
  brush.outline(border, brush.disabled ? brush.grey("soft") : mix(edge(), color, 0.2), radius);
}

/** Two lines inside the default button, the outer one darker in its lower half. */
function drawDefaultRing(brush: Brush, box: Rect): void {
  const { x, y, width, height } = inset(box, 2.5);
  const bracket = (from: number, to: number): Path =>
    Path.line(x, from, x, to)
      .lineTo(x + width, to)
      .lineTo(x + width, from);
  const middle = y + height / 2;
  brush.outline(inset(box, 3), brush.accent("light"));
  brush.line(bracket(middle + 1, y), brush.accent("light"));
  brush.line(bracket(middle, y + height), brush.accent("fill"));
}

export function drawGlossyButton(brush: Brush, given: Button): void {
  const { box, pressed, rimmed } = given;
  const lifted = rimmed && !pressed && (brush.hovered || hasRelief(brush, given));
  const button = lifted ? tightened(brush, given) : given;
  if (lifted) drawDropShadow(brush, button, 0.96, 0.92);
  else if (rimmed && brush.disabled) drawRim(brush, inset(box, -0.5), brush.radius + 1, 0.05);
  else if (rimmed) drawRim(brush, box, brush.radius + 1);
  drawFace(brush, button);
  if (brush.widget.hasDefault && !pressed && !brush.disabled) drawDefaultRing(brush, box);
  drawBorder(brush, button, brush.widget.hasDefault || (brush.hovered && hasRelief(brush, button)));
}

export function drawGummyButton(brush: Brush, given: Button): void {
  const { box, face, pressed, rimmed } = given;
  const lifted = rimmed && !pressed && !brush.disabled && hasRelief(brush, given);
  const glowing = rimmed && !brush.disabled && brush.widget.hasDefault;
  const button = lifted || glowing ? tightened(brush, given) : given;
  if (glowing) brush.outline(box, mix(brush.behind(), brush.accent("fill"), 0.5), button.radius + 1);
  else if (lifted) drawDropShadow(brush, button, 0.97, 0.93);
  if (rimmed && !lifted) drawRim(brush, box, brush.radius + 1);
  drawFace(brush, button);
  drawBorder(brush, button, brush.widget.hasDefault);
  if (!pressed) drawGleam(brush, face, button.color, button.radius);
}

import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { mix, shade } from "../../../../base/color/shade.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { traceBends } from "../kit/contours.ts";
import { blend, downwards } from "../kit/ramps.ts";
import type { Brush, ByVariant } from "./brush.ts";
import { faceOf } from "./finishes.ts";
import { drawDotGrid, ridges } from "./grips.ts";
import { drawGleam, drawRim, lightening } from "./relief.ts";

const GROOVE = 7;
const CAP = 6;

type Groove = readonly [top: Rgba, bottom: Rgba, edge: Rgba];

interface GrooveLook {
  empty(brush: Brush): Groove;
  /** Below the value, or with `level`, below the fill level. */
  filled(brush: Brush, level: boolean): Groove;
}

const MATTE: GrooveLook = {
  empty: (brush) => [shade(brush.grey("trough"), 0.96), brush.grey("trough"), brush.grey("soft")],
  filled: (brush) => [brush.accent("fill"), brush.accent("light"), withAlpha(brush.accent("edge"), 0.64)],
};

function glossyGroove(top: Rgba, bottom: Rgba, edge: Rgba): Groove {
  return [top, bottom, mix(edge, top, 0.3)];
}

function gummyGroove(fill: Rgba, edge: Rgba, bulge: number, alpha = 1): Groove {
  const veiled = withAlpha(fill, alpha);
  return [shade(veiled, 1 + bulge), shade(veiled, 1 - bulge), mix(edge, fill, 0.2)];
}

const GROOVES: ByVariant<GrooveLook> = {
  CLASSIC: MATTE,
  INVERTED: MATTE,
  GLOSSY: {
    empty: (brush) => glossyGroove(brush.grey("rule"), brush.grey("trough"), brush.grey("edge")),
    filled: (brush) => glossyGroove(brush.accent("fill"), brush.accent("light"), brush.accent("edge")),
  },
  GUMMY: {
    empty: (brush) => gummyGroove(shade(brush.behind(), 0.896), brush.grey("edge"), -0.05),
    filled: (brush, level) => gummyGroove(brush.accent("fill"), brush.accent("edge"), 0.1, level ? 0.25 : 1),
  },
};

export function drawScaleTrough(given: Brush, { rect: place, detail }: PaintCall<"box">, transpose: boolean): void {
  const level = detail === "trough-fill-level" || detail === "trough-fill-level-full";
  const look = GROOVES[given.variant];
  const [top, bottom, edge] = level || detail === "trough-lower" ? look.filled(given, level) : look.empty(given);
  const draw = (brush: Brush, { width, height }: Rect): void => {
    const groove = rect(0, half(height) - half(GROOVE), width, GROOVE);
    if (!level) drawRim(brush, groove, 0);
    brush.fill(inset(groove, 1), blend([0, groove.y + 0.5, 0, groove.y + GROOVE - 1], top, bottom));
    brush.outline(inset(groove, 1), edge);
  };
  given.placed(place, { transpose }, draw);
}

function capInk(brush: Brush, { height }: Rect, inverted: boolean): Ink {
  const lift = inverted ? 1.5 : 1.3;
  if (!brush.hovered) return withAlpha(shade(brush.grey("trough"), lift), 0.5);
  const [dark, light] = [brush.accent("fill"), shade(brush.accent("fill"), lift)];
  return inverted ? blend([0, 0.5, 0, height + 0.5], dark, light) : blend([0, 1, 0, height + 1], light, dark);
}

function matteFace(brush: Brush, box: Rect, inverted: boolean): Ink {
  if (brush.disabled) return brush.grey("trough");
  return blend(downwards(box), brush.grey(inverted ? "trough" : "glint"), brush.grey(inverted ? "glint" : "trough"));
}

/** It has a cap at each end, which takes the selection's colour under the pointer. */
function drawMatteKnob(brush: Brush, box: Rect): void {
  const { width, height } = box;
  const [inverted, radius] = [brush.variant === "INVERTED", brush.radiusWithin(box, 0.5)];
  const edge = brush.hovered ? brush.accent("edge") : brush.grey(brush.disabled ? "soft" : "edge");
  const pair = (depth: number, size: number, y: number): Path =>
    Path.rect(rect(depth, y, size, height - 2 * y)).rect(rect(width - depth - size, y, size, height - 2 * y));
  brush.fill(inset(box, 1), matteFace(brush, box, inverted), inverted ? 0 : radius);
  brush.canvas.clip(pair(1, CAP, 1), () =>
    brush.fill(rect(1, 1, width - 1, height - 1), capInk(brush, box, inverted), radius),
  );
  brush.outline(box, brush.hovered || brush.disabled ? edge : lightening(box, edge, 1.2), radius);
  if (width > 14) brush.canvas.fill(pair(CAP, 1, 0.5), withAlpha(edge, brush.disabled && !inverted ? 0.6 : 0.3));
  if (width > 22) drawDotGrid(brush, translate(box, 1, 1), 3, 3, 0.8);
}

/** The colour of a shiny slider's face, which is a little lighter under the pointer. */
export function hoverLit(brush: Brush, color: Rgba): Rgba {
  return brush.hovered ? shade(color, brush.variant === "GUMMY" ? 1.04 : 1.1) : color;
}

function drawShinyKnob(brush: Brush, box: Rect): void {
  const { width, height } = box;
  const [face, color] = [inset(box, 1), hoverLit(brush, brush.bg())];
  brush.fill(face, brush.sheen([0, 1, 0, height - 2], color, faceOf(brush)));
  brush.outline(box, brush.hovered ? brush.accent("edge") : mix(brush.grey("strong"), color, 0.2), 2.5);
  if (brush.variant === "GLOSSY") {
    brush.outline(face, withAlpha(shade(color, 1.25), 0.5), 2);
    return;
  }
  const count = 2 + (width % 2);
  brush.canvas.fill(ridges(rect(half(width) - count, 4, 1, height - 8), count), brush.grey("strong"));
  drawGleam(brush, translate(face, 0.5, 0.5), color, 2);
}

function drawKnobShadow(brush: Brush, box: Rect): void {
  const [line, radius] = [inset(box, 0.5), brush.radiusWithin(box, 0.5)];
  const path = new Path().moveTo(box.width - 0.5, radius);
  traceBends({ box: line, radius, corners: brush.corners }, ["bottomRight"], path).lineTo(radius, box.height - 0.5);
  brush.canvas.stroke(path, withAlpha(shade(brush.grey("edge"), 0.92), 0.1));
}

export function drawScaleKnob(given: Brush, { rect: place, orientation }: PaintCall<"slider">): void {
  const draw = (brush: Brush, box: Rect): void => {
    drawKnobShadow(brush, box);
    brush.within(inset(box, 1), (knob) => (brush.shiny ? drawShinyKnob : drawMatteKnob)(brush, knob));
  };
  given.placed(place, { transpose: orientation === "vertical" }, draw);
}

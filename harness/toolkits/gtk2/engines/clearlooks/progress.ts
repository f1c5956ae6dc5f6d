import { type Rgba, rgba, withAlpha } from "../../../../base/color/color.ts";
import { mix, shade } from "../../../../base/color/shade.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { ProgressOrientation, Side } from "../../paint/enums.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import { type Bend, traceBends } from "../kit/contours.ts";
import { OPPOSITE } from "../kit/notebooks.ts";
import type { Placement } from "../kit/orient.ts";
import { downwards } from "../kit/ramps.ts";
import { ALL_CORNERS, CORNERS_AT, roundedRect } from "../kit/shapes.ts";
import { fadeOut, type Sheen, slope } from "../kit/sheen.ts";
import { grown } from "../kit/sides.ts";
import { progressGrowth } from "../kit/surroundings.ts";
import type { Brush, ByVariant } from "./brush.ts";
import { clearWindow } from "./entry.ts";
import { FINISHES } from "./finishes.ts";
import type { Grey } from "./palette.ts";
import { drawGleam, drawWallShadows } from "./relief.ts";

const MATTE_TROUGH = { edge: "soft", blend: 0, shadow: 0.925, alpha: 0.2 } as const;

const TROUGHS: ByVariant<{ edge: Grey; blend: number; shadow: number; alpha: number }> = {
  CLASSIC: MATTE_TROUGH,
  INVERTED: MATTE_TROUGH,
  GLOSSY: { edge: "edge", blend: 0.3, shadow: 0.92, alpha: 0.3 },
  GUMMY: { edge: "strong", blend: 0.3, shadow: 0.92, alpha: 0.3 },
};

interface BarLook {
  readonly face: Sheen;
  /** The opacity of the light inside the bar's edge. */
  readonly lining: number;
  /** The opacity of the line across a free end. */
  readonly end: number;
  /** The shadow beyond that end, unless it is black. */
  readonly shadow?: Grey;
}

const BARS: Omit<ByVariant<BarLook>, "CLASSIC"> = {
  GLOSSY: { face: FINISHES.GLOSSY.face, lining: 0.3, end: 0.5, shadow: "edge" },
  GUMMY: { face: FINISHES.GUMMY.face, lining: 0.2, end: 0.6, shadow: "strong" },
  INVERTED: { face: [...slope(0.925, 0.925), [0.5, 1.05]], lining: 0.5, end: 0.5 },
};

const BLACK_SHADOW = rgba(0, 0, 0, 0.1);

/** A bar is drawn as if it grew to the right. */
const GROWTHS: Record<ProgressOrientation, Placement & { readonly tip: Side }> = {
  "left-to-right": { tip: "right" },
  "right-to-left": { tip: "left", flipX: true },
  "top-to-bottom": { tip: "bottom", transpose: true },
  "bottom-to-top": { tip: "top", transpose: true, flipY: true },
};

type End = "left" | "right";

const END_BENDS: Record<End, readonly Bend[]> = { left: ["bottomLeft", "topLeft"], right: ["topRight", "bottomRight"] };

interface Bar {
  readonly box: Rect;
  readonly radius: number;
  /** The ends that do not touch the end of the trough. */
  readonly freeEnds: readonly End[];
}

function freeEndsOf({ facts: { progress } }: PaintedWidget): End[] {
  if (progress?.pulsing) return ["left", "right"];
  return (progress?.fraction ?? 0) < 1 ? ["right"] : [];
}

/** A bar's shadow falls one pixel beyond the clip that GTK gives for it. */
export function barClip(area: Rect, widget: PaintedWidget): Rect {
  const { tip } = GROWTHS[progressGrowth(widget)];
  return grown(grown(area, tip, 1), OPPOSITE[tip], widget.facts.progress?.pulsing ? 1 : 0);
}

export function drawProgressTrough(brush: Brush, place: Rect): void {
  const { edge, blend, shadow, alpha } = TROUGHS[brush.variant];
  clearWindow(brush, place);
  brush.within(place, (box) => {
    const [floor, radius] = [inset(box, 1), brush.radiusWithin(box, 1)];
    brush.fill(floor, brush.grey("trough"), radius);
    brush.outline(box, mix(brush.grey(edge), brush.grey("trough"), blend), radius);
    brush.canvas.clip(brush.shape(floor, radius), () =>
      drawWallShadows(brush, floor, shade(brush.grey(edge), shadow), alpha, 4, 1),
    );
  });
}

/** One round end of `box`, running on straight beyond the other. */
function oneEnd(box: Rect, radius: number, end: End, beyond = radius): Path {
  return roundedRect(grown(box, OPPOSITE[end], beyond), radius, CORNERS_AT[end]);
}

/** In a bar too short for both, the two round ends cut into each other. */
function clipToEnds({ canvas }: Brush, box: Rect, radius: number, draw: () => void): void {
  if (box.width >= 2 * radius) canvas.clip(roundedRect(box, radius), draw);
  else canvas.clip(oneEnd(box, radius, "left"), () => canvas.clip(oneEnd(box, radius, "right"), draw));
}

function slantedStripes({ width, height }: Rect, period: number): Path {
  const path = new Path();
  for (let x = 0; period > 0 && x <= width; x += period)
    path
      .moveTo(x + period / 2, 0)
      .lineTo(x + period, 0)
      .lineTo(x + period / 2, height)
      .lineTo(x, height)
      .close();
  return path;
}

function drawStriped(brush: Brush, { box, radius }: Bar, face: Ink, period: number, stripes: Ink): void {
  clipToEnds(brush, box, radius, () => {
    brush.fill(box, face);
    brush.canvas.fill(slantedStripes(box, period), stripes);
  });
}

/** A line across each free end, `depth` pixels inside it. */
function drawEndLines(brush: Brush, { box, radius, freeEnds }: Bar, depth: number, color: Rgba): void {
  const shape = { box: inset(box, depth, -0.5), radius: radius + 1, corners: ALL_CORNERS };
  for (const end of freeEnds) brush.line(traceBends(shape, END_BENDS[end]), color);
}

function drawLining(brush: Brush, { box, radius, freeEnds }: Bar, color: Rgba): void {
  const middle = half(box.width);
  const halves = { left: { ...box, width: middle }, right: rect(middle, 0, box.width - middle, box.height) };
  for (const end of ["left", "right"] as const) {
    const line = inset(box, freeEnds.includes(end) ? 1.5 : 0.5, 0.5);
    brush.canvas.clip(halves[end], () => brush.canvas.stroke(oneEnd(line, radius, end, radius + 3), color));
  }
}

function drawClassicBar(brush: Brush, bar: Bar): void {
  const { box, radius } = bar;
  const stripes = fadeOut([0, box.height, 0, 0], brush.accent("edge"), 0.24);
  drawStriped(brush, bar, shade(brush.accent("fill"), 1.1), box.height, stripes);
  clipToEnds(brush, inset(box, -1, 0), radius, () => {
    drawEndLines(brush, bar, -0.5, BLACK_SHADOW);
    drawGleam(brush, rect(1, 1, box.width - 1, box.height - 1), brush.accent("fill"), radius);
    brush.outline(box, withAlpha(brush.accent("edge"), 0.6), radius);
  });
}

function drawLinedBar(brush: Brush, bar: Bar, { face, lining, end, shadow }: BarLook): void {
  const { box, radius } = bar;
  const edge = brush.accent("edge");
  drawStriped(
    brush,
    bar,
    brush.sheen(downwards(box), brush.accent("fill"), face),
    2 * box.height,
    withAlpha(edge, 0.15),
  );
  drawLining(brush, bar, withAlpha(brush.accent("light"), lining));
  if (bar.freeEnds.length === 0) return;
  clipToEnds(brush, inset(box, -1, 0), radius, () => {
    drawEndLines(brush, bar, 0.5, withAlpha(edge, end));
    drawEndLines(brush, bar, -0.5, shadow ? withAlpha(shade(brush.grey(shadow), 0.92), 0.2) : BLACK_SHADOW);
  });
}

export function drawProgressBar(given: Brush, { rect: place }: PaintCall<"box">): void {
  const { variant, widget } = given;
  const draw = (brush: Brush, box: Rect): void => {
    const radius = Math.min(Math.max(0, brush.radius - brush.style.xthickness), box.height / 2);
    const bar = { box, radius, freeEnds: freeEndsOf(widget) };
    if (variant === "CLASSIC") drawClassicBar(brush, bar);
    else drawLinedBar(brush, bar, BARS[variant]);
  };
  given.placed(place, GROWTHS[progressGrowth(widget)], draw);
}

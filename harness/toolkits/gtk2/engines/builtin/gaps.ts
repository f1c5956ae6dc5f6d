import { insetBy } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Shadow, Side } from "../../paint/enums.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { angle, drawBevel, isHorizontal, type Ridge, type Tone, transposeRidge } from "../kit/bevel.ts";

// Frames with one side open. Each is described with the opening at the top or the bottom, and transposed for the
// other two. They are two pixels wide whatever the style's thickness.

/** The four lines that one crosses from the top left to the bottom right. */
type Tones = readonly [nearOuter: Tone, nearInner: Tone, farInner: Tone, farOuter: Tone];

const TONES: Record<Exclude<Shadow, "none">, Tones> = {
  in: ["dark", "black", "bg", "light"],
  out: ["light", "bg", "dark", "black"],
  "etched-in": ["dark", "light", "dark", "light"],
  "etched-out": ["light", "dark", "light", "dark"],
};

type GapCall = PaintCall<"box_gap" | "shadow_gap">;

function isNear(side: Side): boolean {
  return side === "top" || side === "left";
}

function drawOpen(call: GapCall | PaintCall<"extension">, context: DrawContext, ridges: Ridge[]): void {
  drawBevel(context, call, isHorizontal(call.gapSide) ? ridges : ridges.map(transposeRidge));
}

function closedSides(gapSide: Side, [nearOuter, nearInner, farInner, farOuter]: Tones): Ridge[] {
  if (isNear(gapSide)) {
    return [
      [nearOuter, "left", 0, 0, 0],
      [nearInner, "left", 1, 0, 1],
      [farInner, "bottom", 1, 1, 1],
      [farInner, "right", 1, 0, 1],
      ...angle(farOuter, "bottom", 0, 0, 0),
    ];
  }
  return [
    ...angle(nearOuter, "top", 0, 0, 0),
    [nearInner, "top", 1, 1, 1],
    [nearInner, "left", 1, 1, 0],
    [farInner, "right", 1, 1, 0],
    [farOuter, "right", 0, 0, 0],
  ];
}

function gappedSide(call: GapCall, [nearOuter, nearInner, farInner, farOuter]: Tones): Ridge[] {
  const { gapSide, gapStart, rect } = call;
  const [side, outer, inner]: [Side, Tone, Tone] = isNear(gapSide)
    ? ["top", nearOuter, nearInner]
    : ["bottom", farOuter, farInner];
  const length = isHorizontal(gapSide) ? rect.width : rect.height;
  const gapEnd = gapStart + call.gapWidth;
  const hollow = call.function === "shadow_gap";
  const before: Ridge[] = [
    [outer, side, 0, 0, length - gapStart],
    [inner, side, 1, 1, length - gapStart],
    [inner, side, 0, gapStart, length - gapStart - 1],
  ];
  const after: Ridge[] = [
    [outer, side, 0, gapEnd, 1],
    [inner, side, 1, gapEnd, hollow && gapSide === "top" ? 2 : 1],
    [inner, side, 0, gapEnd - 1, length - gapEnd],
  ];
  // For a hollow frame GTK measures the gap against the width, even on a vertical side.
  return [...(gapStart > 0 ? before : []), ...(gapEnd < (hollow ? rect.width : length) ? after : [])];
}

export function drawGapped(call: GapCall, context: DrawContext): void {
  if (call.function === "box_gap") context.background(call.state, call.rect);
  if (call.shadow === "none") return;
  const tones = TONES[call.shadow];
  drawOpen(call, context, [...closedSides(call.gapSide, tones), ...gappedSide(call, tones)]);
}

function tabOutline(gapSide: Side, [nearOuter, nearInner, farInner, farOuter]: Tones): Ridge[] {
  if (isNear(gapSide)) {
    return [
      [nearOuter, "left", 0, 0, 1],
      [nearInner, "left", 1, gapSide === "left" ? 1 : 0, 1],
      [farInner, "bottom", 1, 2, 1],
      [farInner, "right", 1, 0, 1],
      [farOuter, "bottom", 0, 1, 1],
      [farOuter, "right", 0, 0, 1],
    ];
  }
  return [
    [nearOuter, "top", 0, 1, 1],
    [nearOuter, "left", 0, 1, 0],
    [nearInner, "top", 1, 1, 1],
    [nearInner, "left", 1, 1, 0],
    [farInner, "right", 1, 2, 0],
    [farOuter, "right", 0, 1, 0],
  ];
}

export const drawExtension: Draw<"extension"> = (call, context) => {
  context.background("normal", call.rect);
  if (call.shadow === "none") return;
  const { xthickness, ythickness } = context.style;
  const frame = { left: xthickness, right: xthickness, top: ythickness, bottom: ythickness, [call.gapSide]: 0 };
  context.background(call.state, insetBy(call.rect, frame));
  drawOpen(call, context, tabOutline(call.gapSide, TONES[call.shadow]));
};

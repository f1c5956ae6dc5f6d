import { BLACK, type Color, WHITE } from "../../../../base/color/color.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import type { State } from "../../../../model/state.ts";
import type { Side } from "../../paint/enums.ts";
import type { Style } from "../../style/style.ts";
import type { DrawContext } from "../engine.ts";
import { drawPixels, type Pen } from "./pen.ts";

/** One of a style's colours by name, so that it is read only if it is drawn, or any other colour. */
export type Tone = "fg" | "bg" | "text" | "base" | "light" | "dark" | "mid" | "black" | "white" | Color;

export function toneColor(tone: Tone, style: Style, state: State): Color {
  if (typeof tone !== "string") return tone;
  if (tone === "black") return BLACK;
  return tone === "white" ? WHITE : style[tone](state);
}

/**
 * A one-pixel line along a side of a box, `depth` pixels in from it. It leaves out `start` pixels at its left or top
 * end, and `end` pixels at the other.
 */
export type Ridge = readonly [tone: Tone, side: Side, depth: number, start: number, end: number];

const TRANSPOSED: Record<Side, Side> = { left: "top", top: "left", right: "bottom", bottom: "right" };

export function isHorizontal(side: Side): boolean {
  return side === "top" || side === "bottom";
}

/** The same line, reflected in the box's diagonal. */
export function transposeRidge([tone, side, ...place]: Ridge): Ridge {
  return [tone, TRANSPOSED[side], ...place];
}

/** A line along the top or the bottom, and then its twin along the left or the right. */
export function angle(...ridge: Ridge): Ridge[] {
  return [ridge, transposeRidge(ridge)];
}

/** The style's thickness across a side. */
export function thicknessAt(style: Style, side: Side): number {
  return isHorizontal(side) ? style.ythickness : style.xthickness;
}

function trace(pen: Pen, color: Color, box: Rect, [, side, depth, start, end]: Ridge): void {
  const [right, bottom] = [box.x + box.width - 1, box.y + box.height - 1];
  if (isHorizontal(side)) {
    const y = side === "top" ? box.y + depth : bottom - depth;
    pen.line(color, box.x + start, y, right - end, y);
  } else {
    const x = side === "left" ? box.x + depth : right - depth;
    pen.line(color, x, box.y + start, x, bottom - end);
  }
}

/** Draws the ridges in order, each over those before it. */
export function drawBevel(
  { canvas, style }: Pick<DrawContext, "canvas" | "style">,
  { rect, state }: { readonly rect: Rect; readonly state: State },
  ridges: readonly Ridge[],
): void {
  drawPixels(canvas, (pen) => {
    for (const ridge of ridges) trace(pen, toneColor(ridge[0], style, state), rect, ridge);
  });
}

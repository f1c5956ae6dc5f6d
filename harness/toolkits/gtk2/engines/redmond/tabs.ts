import type { Color } from "../../../../base/color/color.ts";
import { inset, type Rect } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Shadow, Side } from "../../paint/enums.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { drawBevel, isHorizontal, type Ridge, thicknessAt } from "../kit/bevel.ts";
import { drawThrough } from "../kit/edging.ts";
import { grown } from "../kit/sides.ts";
import { fillFace, type Shade, shadeOf } from "./bevels.ts";

/** The outer and the inner line above and to the left, and then the inner and the outer line opposite. */
const SHADES: Record<Exclude<Shadow, "none">, readonly [Shade, Shade, Shade, Shade]> = {
  in: ["dark", "deep", "bg", "light"],
  out: ["light", "bg", "dark", "deep"],
  "etched-in": ["dark", "light", "dark", "light"],
  "etched-out": ["light", "dark", "light", "dark"],
};

/** A line along a side: how deep it lies, and how many pixels it leaves out at its start and at its end. */
type Line = readonly [side: Side, depth: 0 | 1, start: number, end: number];

/** By the side of the gap. */
const LINES: Record<Side, readonly Line[]> = {
  top: [
    ["left", 0, 0, 1],
    ["left", 1, 0, 1],
    ["bottom", 1, 2, 1],
    ["right", 1, 0, 1],
    ["bottom", 0, 1, 1],
    ["right", 0, 0, 1],
  ],
  bottom: [
    ["top", 0, 2, 2],
    ["left", 0, 2, 0],
    ["top", 1, 1, 1],
    ["left", 1, 1, 0],
    ["right", 1, 2, 0],
    ["right", 0, 2, 0],
  ],
  left: [
    ["top", 0, 0, 1],
    ["top", 1, 1, 1],
    ["bottom", 1, 0, 1],
    ["right", 1, 2, 1],
    ["bottom", 0, 0, 1],
    ["right", 0, 1, 1],
  ],
  right: [
    ["top", 0, 1, 0],
    ["left", 0, 1, 1],
    ["top", 1, 1, 0],
    ["left", 1, 1, 1],
    ["bottom", 1, 2, 0],
    ["bottom", 0, 1, 0],
  ],
};

/** Tabs behind the current one give up two pixels at each side, if they overlap by that much. */
function boxOf({ rect: box, state, gapSide }: PaintCall<"extension">, { style, widget }: DrawContext): Rect {
  if (state !== "active" || !widget.isA("GtkNotebook") || style.number("tab-overlap") < 4) return box;
  return isHorizontal(gapSide) ? inset(box, 2, 0) : inset(box, 0, 2);
}

export const drawTab: Draw<"extension"> = (call, context) => {
  const [{ canvas, style }, { state, shadow, gapSide }, box] = [context, call, boxOf(call, context)];
  fillFace(context, box, "normal");
  if (shadow === "none") return;
  const [outerLight, innerLight, innerDark, outerDark] = SHADES[shadow];
  const colorAt = (side: Side, depth: number): Color => {
    const [outer, inner] = side === "top" || side === "left" ? [outerLight, innerLight] : [outerDark, innerDark];
    return shadeOf(style, state, depth ? inner : outer);
  };
  fillFace(context, grown(inset(box, style.xthickness, style.ythickness), gapSide, thicknessAt(style, gapSide)), state);
  const ridges = LINES[gapSide].map((line): Ridge => [colorAt(line[0], line[1]), ...line]);
  drawBevel(context, { rect: box, state }, ridges);
  if (gapSide !== "bottom") return;
  const [{ x, y }, right] = [box, box.x + box.width - 1];
  drawThrough(
    canvas,
    [
      [x, y + 2],
      [x + 1, y + 1],
    ],
    colorAt("left", 0),
  );
  drawThrough(
    canvas,
    [
      [right, y + 2],
      [right - 1, y + 1],
    ],
    colorAt("right", 0),
  );
};

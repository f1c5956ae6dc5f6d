import { type Color, type Rgba, rgba, toRgba } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { inset, type Rect } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import type { State } from "../../../../model/state.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import type { Style } from "../../style/style.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { drawEdging, drawOutline, drawThrough, type Edging } from "../kit/edging.ts";
import { blend, downwards } from "../kit/ramps.ts";
import { alongSide, grown } from "../kit/sides.ts";
import { isComboEntryPart, resting } from "../kit/surroundings.ts";

function fromBytes(red: number, green: number, blue: number): Rgba {
  return rgba(red / 255, green / 255, blue / 255);
}

export const CHARCOAL = fromBytes(54, 52, 54);
const FIELD_RIM = [fromBytes(185, 189, 182), fromBytes(238, 238, 236)] as const;

export function black(alpha: number): Rgba {
  return rgba(0, 0, 0, alpha);
}

export function white(alpha: number): Rgba {
  return rgba(1, 1, 1, alpha);
}

export function bgShade(style: Style, state: State, factor: number): Rgba {
  return shade(toRgba(style.bg(state)), factor);
}

export function outlineColor(style: Style, state: State): Rgba {
  return bgShade(style, state, 0.5);
}

export function fieldColor(style: Style, state: State): Color {
  return style.base(resting(state));
}

/** The left column and the top row of `box`, and with `closed` its right column too. */
export function drawUpperEdge(canvas: Canvas, { x, y, width, height }: Rect, ink: Ink, closed = false): void {
  const [right, bottom] = [x + width - 1, y + height - 1];
  const corners = [
    [x, bottom],
    [x, y],
    [right, y],
    [right, bottom],
  ] as const;
  drawThrough(canvas, corners.slice(0, closed ? 4 : 3), ink);
}

const UP: Edging = [white(0.7), black(0.2)];
const DOWN: Edging = [black(0.2), white(0.7)];

/** From the outside in. */
const RINGS: Record<Shadow, readonly (Edging | "outline")[]> = {
  none: [],
  in: [DOWN, "outline"],
  out: ["outline", UP],
  "etched-in": [DOWN, UP],
  "etched-out": [UP, DOWN],
};

export function drawRings({ canvas, style }: DrawContext, box: Rect, state: State, shadow: Shadow): void {
  RINGS[shadow].forEach((ring, depth) => {
    if (ring === "outline") drawOutline(canvas, inset(box, depth), outlineColor(style, state));
    else drawEdging(canvas, inset(box, depth), ring, "upper");
  });
}

/** The frame of a field, in the state of the widget that is typed in. */
export function drawFieldFrame(
  { canvas, style }: DrawContext,
  box: Rect,
  { state, hasFocus }: Pick<PaintedWidget, "state" | "hasFocus">,
): void {
  drawOutline(canvas, box, hasFocus ? style.light("selected") : blend(downwards(inset(box, 0.5)), ...FIELD_RIM));
  drawOutline(canvas, inset(box, 1), state === "insensitive" ? style.fg(state) : CHARCOAL);
  drawOutline(canvas, inset(box, 2), fieldColor(style, state));
  drawUpperEdge(canvas, inset(box, 2), black(0.12));
}

/** A field is open towards the button at its end. */
function opened(box: Rect, widget: PaintedWidget): Rect {
  if (!widget.isA("GtkSpinButton") && !isComboEntryPart(widget)) return box;
  return widget.direction === "rtl" ? grown(box, "left", 3) : grown(box, "right", 2);
}

export const drawShadow: Draw<"shadow"> = (call, context) => {
  const { widget } = context;
  const [box, state] = [opened(call.rect, widget), widget.state === "insensitive" ? widget.state : call.state];
  if (call.detail === "entry") drawFieldFrame(context, box, { state, hasFocus: widget.hasFocus });
  else drawRings(context, box, state, call.shadow);
};

/** The whole frame is drawn, and the gap then painted over. */
export const drawGapped: Draw<"box_gap" | "shadow_gap"> = (call, context) => {
  const { rect: box, state, gapSide, gapStart, gapWidth } = call;
  const walls = Number(call.function === "box_gap");
  context.paint({ ...call, function: walls ? "box" : "shadow" });
  context.background(state, alongSide(box, gapSide, gapStart + walls, gapWidth - 2 * walls, 2));
};

export const drawFocus: Draw<"focus"> = (call, context) => {
  if (call.detail === "entry") drawOutline(context.canvas, call.rect, context.style.base("selected"));
  else if (call.detail !== "button") context.inherited(call);
};

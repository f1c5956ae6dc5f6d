import type { Color } from "../../../../base/color/color.ts";
import { div, half } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { State } from "../../../../model/state.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Arrow } from "../../paint/enums.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import type { Style } from "../../style/style.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { isInEntryCombo, isInFieldCombo, isInMenuCombo } from "../kit/combos.ts";
import { drawGroove } from "../kit/edging.ts";
import { drawEdgedPolygon, drawSplitDisc, drawTriangle, middleOf } from "../kit/marks.ts";
import type { Vertex } from "../kit/runs.ts";
import { pixelsOfLine } from "../kit/sides.ts";
import { resting } from "../kit/surroundings.ts";
import { drawShadow, edgingOf, fillHatched } from "./bevels.ts";

type Indicator = PaintCall<"check" | "option">;

const STEPPERS = new Set<string | undefined>(["spinbutton", "optionmenu", "hscrollbar", "vscrollbar"]);

/** It leaves out one pixel at its start and two at its end. */
export function drawEtchedLine({ canvas, style }: DrawContext, line: Rect, state: State, upright: boolean): void {
  const { x, y, width, height } = line;
  const dark = pixelsOfLine(upright ? rect(x, y + 1, 0, height - 3) : rect(x + 1, y, width - 3, 0));
  drawGroove(canvas, dark, upright, edgingOf(style, state, ["dark", "light"]));
}

export function drawEmbossedArrow({ canvas, style }: DrawContext, box: Rect, arrow: Arrow, state: State): void {
  if (state === "insensitive") drawTriangle(canvas, translate(box, 1, 1), arrow, style.light(state));
  drawTriangle(canvas, box, arrow, style.fg(state));
}

function arrowRoom({ rect: box, detail, shadow }: PaintCall<"arrow">, widget: PaintedWidget): Rect {
  const rtl = widget.direction === "rtl";
  if (isInFieldCombo(widget)) return translate(inset(box, 1), Number(rtl) + Number(isInEntryCombo(widget)) - 1, 0);
  if (!STEPPERS.has(detail) && !widget.isA("GtkScrollbar")) return translate(box, detail === "menuitem" ? -1 : 0, 0);
  const [push, back] = [Number(shadow === "in"), !rtl && (detail === "spinbutton" || detail === "optionmenu")];
  return translate(box, push - Number(back), push);
}

/** A combo box's arrow is drawn with its button. */
export const drawArrow: Draw<"arrow"> = (call, context) => {
  if (isInMenuCombo(context.widget)) return;
  const state = call.detail === "menuitem" ? call.state : resting(call.state);
  drawEmbossedArrow(context, arrowRoom(call, context.widget), call.arrow, state);
};

/** A tick in a square of `units`: a band of even height, given by its upper edge from left to right. */
interface Tick {
  readonly units: number;
  readonly edge: readonly [left: Vertex, bottom: Vertex, right: Vertex];
}

/** By the shorter side of the box, which is negative in an indicator too small for its own border. */
// biome-ignore format: a row for each
const TICKS: Record<"odd" | "even" | "negativeOdd", Tick> = {
  odd: { units: 9, edge: [[1, 3], [3, 5], [7, 1]] },
  even: { units: 10, edge: [[1, 4], [3, 6], [8, 1]] },
  negativeOdd: { units: 9, edge: [[1, 5], [3, 7], [9, 1]] },
};
const TICK_THICKNESS = 2;

/** A unit is a pixel, unless the box is more than two pixels larger than the tick's square: then the tick fills it. */
function drawTick(canvas: Canvas, box: Rect, color: Color): void {
  const room = Math.min(box.width, box.height);
  const odd = room < 0 ? TICKS.negativeOdd : TICKS.odd;
  const { units, edge } = room % 2 === 0 ? TICKS.even : odd;
  const side = room > units + 2 ? room : units;
  const [left, top] = [box.x + half(box.width - side), box.y + half(box.height - side)];
  const toPixel = ([x, y]: Vertex): Vertex => [left + div(x * side, units), top + div(y * side, units)];
  const lowerEdge = edge.map(([x, y]): Vertex => [x, y + TICK_THICKNESS]);
  drawEdgedPolygon(canvas, [edge[0], ...lowerEdge, edge[2], edge[1]].map(toPixel), color);
}

/** In a menu, the mark stands alone. */
function isBare({ detail, shadow }: Indicator): boolean {
  return detail === "check" && shadow !== "etched-in";
}

/** Undefined where it is hatched. */
function wellColor({ state, shadow }: Indicator, style: Style): Color | undefined {
  if (state === "active" || state === "insensitive") return style.bg("normal");
  return shadow === "etched-in" ? undefined : style.base("normal");
}

/** An insensitive indicator has a mark even when it is off. */
function markColor(call: Indicator, style: Style): Color | undefined {
  const bare = isBare(call);
  if (!bare && (call.shadow === "etched-in" || call.state === "insensitive")) return style.fg("insensitive");
  if (call.shadow !== "in") return undefined;
  return bare || call.function === "option" ? style.text("normal") : style.fg("normal");
}

export const drawCheck: Draw<"check"> = (call, context) => {
  const [{ canvas, style }, { rect: box }] = [context, call];
  const [framed, mark] = [!isBare(call), markColor(call, style)];
  const well = framed ? wellColor(call, style) : undefined;
  if (well) canvas.fillRect(box, well);
  else if (framed) fillHatched(context, box, "normal");
  if (mark) drawTick(canvas, inset(box, 2), mark);
  if (framed) drawShadow({ ...call, state: "normal", shadow: "in" }, context);
};

function drawRoundWell(call: Indicator, context: DrawContext, radius: number): void {
  const [{ canvas, style }, middle] = [context, middleOf(call.rect)];
  const [floor, well] = [Path.circle(middle.x, middle.y, radius - 2), wellColor(call, style)];
  drawSplitDisc(canvas, middle, radius, radius + 2, edgingOf(style, "normal", ["dark", "light"]));
  drawSplitDisc(canvas, middle, radius - 1, radius + 1, edgingOf(style, "normal", ["deep", "bg"]));
  if (well) canvas.fill(floor, well);
  else canvas.clip(floor, () => fillHatched(context, call.rect, "normal"));
}

export const drawRadio: Draw<"option"> = (call, context) => {
  const [{ x, y }, radius] = [middleOf(call.rect), Math.max(6, half(Math.min(call.rect.width, call.rect.height)))];
  const mark = markColor(call, context.style);
  if (!isBare(call)) drawRoundWell(call, context, radius);
  if (mark) context.canvas.fill(Path.circle(x, y, radius / 2 - 1), mark);
};

import { WHITE } from "../../../../base/color/color.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { type Point, type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { State } from "../../../../model/state.ts";
import type { Arrow, Shadow } from "../../paint/enums.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { type Tone, toneColor } from "../kit/bevel.ts";
import { isInMenuCombo } from "../kit/combos.ts";
import type { Edging } from "../kit/edging.ts";
import { drawDimples, drawSplitDisc, drawTriangle, middleOf, pointsAround } from "../kit/marks.ts";
import { ring } from "../kit/shapes.ts";
import { thinEdging } from "../kit/thin-parts.ts";
import { type Mark, STEPPER_MARK } from "./options.ts";

/** The two colours of a stepper's mark. */
const STEPPER_TONES: Record<Shadow, readonly [Tone, Tone]> = {
  none: ["bg", "bg"],
  in: ["bg", "dark"],
  out: ["dark", "light"],
  "etched-in": ["dark", "light"],
  "etched-out": ["dark", "light"],
};

function drawSlash(canvas: Canvas, { x, y }: Point, reach: number, ink: Ink): void {
  canvas.stroke(Path.line(x - reach, y + reach, x + reach, y - reach), ink, { cap: "square" });
}

function drawThickSlash(canvas: Canvas, box: Rect, ink: Ink): void {
  const [{ x, y }, reach] = [middleOf(box), Math.trunc(half(Math.min(box.width, box.height)) - 1.5)];
  drawSlash(canvas, { x, y }, reach, ink);
  drawSlash(canvas, { x: x - 0.5, y: y - 0.5 }, reach - 0.5, ink);
}

function drawTwoSlashes(canvas: Canvas, box: Rect, [first, second]: Edging): void {
  const [{ x, y }, reach] = [middleOf(box), half(Math.min(box.width, box.height) - 1) - 1.5];
  const at = (along: number): Point =>
    box.width > box.height ? { x: x + 0.5 + along, y: y + 0.5 } : { x: x + 0.5, y: y + 0.5 + along };
  for (const along of [-2, 2]) {
    drawSlash(canvas, at(along), reach, first);
    drawSlash(canvas, at(along + 1), reach, second);
  }
}

/** The mark in the middle of a slider or a handle. */
export function drawGripMark(
  { canvas, style }: DrawContext,
  box: Rect,
  state: State,
  mark: Mark,
  upright: boolean,
): void {
  if (mark === "NOTHING") return;
  const colors = thinEdging(style, state, mark.startsWith("INV") ? "out" : "in");
  if (mark.endsWith("DOT")) drawDimples(canvas, pointsAround(middleOf(box), 3, 4, upright), colors);
  else drawTwoSlashes(canvas, box, colors);
}

export function drawEmbossedArrow({ canvas, style }: DrawContext, box: Rect, arrow: Arrow, state: State): void {
  if (state === "insensitive") drawTriangle(canvas, translate(box, 1, 1), arrow, WHITE);
  drawTriangle(canvas, box, arrow, style.fg(state));
}

export const drawArrow: Draw<"arrow"> = ({ rect: box, state, shadow, detail, arrow }, context) => {
  const { canvas, style, widget } = context;
  if (isInMenuCombo(widget)) return;
  const mark = detail === "hscrollbar" || detail === "vscrollbar" ? (style.option(STEPPER_MARK) ?? "NOTHING") : "ARROW";
  const color = (index: 0 | 1): Ink => toneColor(STEPPER_TONES[shadow][index], style, state);
  if (mark === "ARROW") drawEmbossedArrow(context, box, arrow, state);
  if (mark === "SLASH") drawThickSlash(canvas, { ...box, width: box.width - 1, height: box.height - 1 }, color(1));
  if (mark === "INVSLASH") drawThickSlash(canvas, box, color(0));
  if (mark === "DOT") drawDimples(canvas, [middleOf(box)], [color(0), color(1)]);
  if (mark === "INVDOT") drawDimples(canvas, [middleOf(box)], [color(1), color(0)]);
};

/** The two ends of its line overlap on the right, and both count. */
function drawFineRing(canvas: Canvas, { x, y }: Point, radius: number, ink: Ink): void {
  canvas.fill(ring(x, y, radius, 0.5), ink);
  canvas.fillRect(rect(x + radius - 0.25, y - 0.25, 0.5, 0.5), ink);
}

export const drawRadio: Draw<"option"> = ({ rect: box, state, shadow }, { canvas, style }) => {
  const [{ x, y }, radius] = [middleOf(box), half(Math.min(box.width, box.height))];
  if (shadow === "etched-in" || shadow === "etched-out") {
    const shift = shadow === "etched-in" ? 1 : -1;
    drawFineRing(canvas, { x: x + shift, y: y + shift }, radius, style.light(state));
    drawFineRing(canvas, { x, y }, radius, style.dark(state));
    return;
  }
  drawSplitDisc(canvas, { x, y }, radius, radius + 1, thinEdging(style, state, shadow === "in" ? "in" : "out"));
  canvas.fill(Path.circle(x, y, radius - 1), style.bg(shadow === "in" ? "active" : state));
};

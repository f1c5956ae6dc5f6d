import type { Direction } from "../../../../base/geometry/direction.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { inset, type Point, rect, transpose } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Arrow } from "../../paint/enums.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { drawGroove } from "../kit/edging.ts";
import { middleOf } from "../kit/marks.ts";
import { pixelsOfLine } from "../kit/sides.ts";
import { bgShade } from "./frames.ts";

/** Around the middle pixel's corner. An arrow has one size, whatever room it is given. */
const ARROWS: Record<Arrow, Path> = {
  up: Path.line(-2, 2, 3, 2).lineTo(0.5, -2),
  down: Path.line(-2, -2, 3, -2).lineTo(0.5, 2),
  left: Path.line(2, -2, 2, 3).lineTo(-2, 0.5),
  right: Path.line(-2, -2, -2, 3).lineTo(2, 0.5),
  none: new Path(),
};

const RIDGES = 4;

function nudgeOf({ detail, arrow }: PaintCall<"arrow">, direction: Direction): Point {
  if (detail === "spinbutton") return { x: direction === "rtl" ? 1 : -1, y: Number(arrow === "up") };
  const isStepper = detail === "hscrollbar" || detail === "vscrollbar";
  return { x: Number(isStepper && arrow === "right"), y: Number(isStepper && arrow === "down") };
}

function stampArrow({ canvas, style }: DrawContext, { state }: PaintCall, arrow: Arrow, x: number, y: number): void {
  canvas.stamp([{ path: ARROWS[arrow], x, y }], style.fg(state));
}

export const drawArrow: Draw<"arrow"> = (call, context) => {
  const [middle, nudge] = [middleOf(call.rect), nudgeOf(call, context.widget.direction)];
  stampArrow(context, call, call.arrow, middle.x + nudge.x, middle.y + nudge.y);
};

export const drawUpAndDown: Draw<"tab"> = (call, context) => {
  const [x, y, reach] = [middleOf(call.rect).x + 1, call.rect.y + 3, half(call.rect.height)];
  stampArrow(context, call, "up", x, y - reach);
  stampArrow(context, call, "down", x, y + reach);
};

export const drawLine: Draw<"hline" | "vline"> = (call, { canvas, style }) => {
  const { state } = call;
  const colors = [bgShade(style, state, 0.88), bgShade(style, state, 1.12)] as const;
  drawGroove(canvas, pixelsOfLine(call.rect), call.function === "vline", colors);
};

export const drawHandle: Draw<"handle"> = ({ rect: box, state: given, detail }, { canvas, style }) => {
  const state = detail === "dockitem" && given === "normal" ? "active" : given;
  const [room, upright] = [inset(box, style.xthickness + 1, style.ythickness + 1), box.height <= box.width];
  const { x, y, width, height } = upright ? box : transpose(box);
  canvas.clip(room, () => {
    for (let ridge = 0; ridge < RIDGES; ridge++) {
      const line = rect(x + half(width) - RIDGES + 2 * ridge, y, 1, height);
      drawGroove(canvas, upright ? line : transpose(line), upright, [style.dark(state), style.light(state)]);
    }
  });
};

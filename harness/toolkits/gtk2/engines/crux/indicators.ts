import { div, half } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { State } from "../../../../model/state.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { blend, downwards } from "../kit/ramps.ts";
import { ring, roundedRect } from "../kit/shapes.ts";
import { bgShade, black, outlineColor, white } from "./frames.ts";

const SHADOW = black(0.3);

function drawDash({ canvas, style }: DrawContext, { x, y, width, height }: Rect): void {
  const dash = rect(x + div(width, 4), y + div(height, 3), width - half(width), div(height, 4));
  canvas.fillRect(translate(dash, 0, 0.5), SHADOW);
  canvas.fillRect(dash, style.bg("selected"));
}

function drawSquareWell({ canvas, style }: DrawContext, line: Rect, state: State): void {
  const shape = roundedRect(line, 2);
  if (state === "insensitive") {
    canvas.fill(shape, style.bg(state));
    canvas.stroke(shape, style.fg(state));
    return;
  }
  const [light, dark] = [white(1), bgShade(style, "normal", 0.9)];
  canvas.fill(shape, state === "active" ? blend(downwards(line), dark, light) : blend(downwards(line), light, dark));
  canvas.stroke(shape, outlineColor(style, "normal"));
  canvas.stroke(roundedRect(inset(line, 1), 1), white(0.7));
}

function drawTick({ canvas }: DrawContext, { x, y, width, height }: Rect, ink: Ink): void {
  const tick = Path.line(x + div(width, 4), y + height / 2, x + half(width), y + div(3 * height, 4));
  canvas.stroke(tick.lineTo(x + width, y + div(height, 4)), ink, { width: 2, cap: "square" });
}

/** In a menu, the mark stands alone and is larger. */
export const drawCheck: Draw<"check"> = ({ rect: box, state, shadow }, context) => {
  const { style, widget } = context;
  const bare = widget.isA("GtkMenuItem");
  const room = inset(box, bare ? 0.5 : 2.5);
  if (!bare) drawSquareWell(context, inset(box, 0.5), state);
  if (shadow === "out") return;
  if (shadow !== "in") drawDash(context, box);
  else if (state === "insensitive") drawTick(context, room, style.fg(state));
  else {
    drawTick(context, translate(room, 0, 1), SHADOW);
    drawTick(context, room, style.bg("selected"));
  }
};

export const drawRadio: Draw<"option"> = ({ rect: box, state, shadow }, context) => {
  const { canvas, style, widget } = context;
  const [{ x, y, height: size }, radius] = [box, half(box.height) - 0.5];
  const [middleX, middleY] = [x + half(size), y + half(size)];
  const disc = (reach: number, inside: Ink, edge: Ink): void => {
    canvas.fill(Path.circle(middleX, middleY, reach), inside);
    canvas.fill(ring(middleX, middleY, reach), edge);
  };
  const drawWell = (): void => {
    const [dark, start] = [bgShade(style, "normal", 0.7), state === "active" ? 0 : 0.2 * size];
    const [from, to] = state === "active" ? [dark, white(1)] : [white(1), dark];
    disc(radius, blend([x + start, y + start, x + size, y + size], from, to), outlineColor(style, "normal"));
    canvas.fill(ring(middleX, middleY, radius - 1), white(0.5));
  };
  const [bare, disabled] = [widget.isA("GtkMenuItem"), state === "insensitive"];
  const dot = bare ? radius : radius / 2;
  if (!bare && disabled) disc(radius, style.bg(state), style.fg(state));
  else if (!bare) drawWell();
  if (shadow === "out") return;
  if (shadow !== "in") drawDash(context, box);
  else if (disabled) disc(dot, style.fg(state), style.fg(state));
  else disc(dot, style.light("selected"), style.dark("selected"));
};

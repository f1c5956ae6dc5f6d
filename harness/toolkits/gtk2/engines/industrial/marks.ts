import { type Color, toRgba, withAlpha } from "../../../../base/color/color.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, rect, type Size, translate } from "../../../../base/geometry/rect.ts";
import { radialGradient } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { State } from "../../../../model/state.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import type { Style } from "../../style/style.ts";
import type { Draw, DrawContext } from "../engine.ts";
import type { Ends } from "../kit/scrollbars.ts";
import { mitredHalf, pixelsOfLine } from "../kit/sides.ts";
import { joinedSlider } from "../kit/slider-joints.ts";
import { BORDER, drawPlate, veil } from "./plate.ts";

const LINE = 0.4;
const GRIP = { long: 19, short: 7 };

/** In a square of seven units. */
const TICK = Path.line(0, 4.1, 2.8, 6.65)
  .curveTo(3.7, 5.2, 5, 2.65, 6.9, 1.4)
  .lineTo(6.4, 0.6)
  .curveTo(4.5, 1.9, 3.55, 3.4, 2.6, 4.7)
  .lineTo(0.8, 3);

function centred(box: Rect, { width, height }: Size): Rect {
  return rect(box.x + half(box.width - width), box.y + half(box.height - height), width, height);
}

export const drawLine: Draw<"hline" | "vline"> = (call, { canvas, style }) => {
  const drop = call.function === "hline" && call.detail === "menuitem" ? 1 : 0;
  canvas.fillRect(translate(pixelsOfLine(call.rect), 0, drop), veil(style, style.fg(call.state), LINE));
};

/** Staggered rows of little crosses, `margin` pixels or more inside `box`. */
function drawGrip(
  call: PaintCall<"handle" | "slider">,
  { canvas, style }: DrawContext,
  box: Rect,
  margin: number,
): void {
  const [across, down] = call.orientation === "vertical" ? [GRIP.short, GRIP.long] : [GRIP.long, GRIP.short];
  const room = inset(box, margin);
  const grip = centred(box, { width: Math.min(room.width, across), height: Math.min(room.height, down) });
  const [centres, arms] = [new Path(), new Path()];
  for (let y = 1; y < grip.height; y += 2) {
    for (let x = y % 4; x < grip.width; x += 4) {
      centres.rect(rect(x, y, 1, 1));
      arms.rect(rect(x - 1, y, 3, 1)).rect(rect(x, y - 1, 1, 3));
    }
  }
  const color = veil(style, style.fg(call.state), BORDER);
  canvas.translate(grip.x, grip.y, () => {
    canvas.fill(centres, color);
    canvas.fill(arms, withAlpha(color, color.a / 2), "evenodd");
  });
}

export const drawHandle: Draw<"handle"> = (call, context) => {
  context.paint({ ...call, function: "box" });
  drawGrip(call, context, inset(call.rect, call.detail === "paned" ? 0 : 2), call.shadow === "none" ? 0 : 1);
};

/** The engine looks for steppers at the start of the scrollbar, whichever end the slider is at. */
function touchedEnds(widget: PaintedWidget): Ends {
  const range = widget.isA("GtkScrollbar") ? widget.facts.range : undefined;
  if (!range?.steppers.slice(0, 2).includes(true)) return { start: false, end: false };
  const [atLower, atUpper] = [range.value <= range.lower, range.value >= range.upper - range.pageSize];
  return range.inverted ? { start: atUpper, end: atLower } : { start: atLower, end: atUpper };
}

export const drawSlider: Draw<"slider"> = (call, context) => {
  const box = joinedSlider(call.rect, touchedEnds(context.widget), call.orientation === "vertical");
  context.paint({ ...call, function: "box", rect: box });
  drawGrip(call, context, box, 1);
};

function indicatorColors(style: Style, state: State): [ink: Color, ground: Color] {
  return state === "normal" ? [style.text(state), style.base(state)] : [style.fg(state), style.bg(state)];
}

export const drawCheck: Draw<"check"> = ({ rect: given, state, shadow }, context) => {
  const { canvas, style } = context;
  const size = Math.min(given.width, given.height);
  const [box, [ink, ground]] = [centred(given, { width: size, height: size }), indicatorColors(style, state)];
  const [edge, unit] = [veil(style, ink, 0.26), (size - 4) / 7];
  drawPlate(context, box, { edge, fill: toRgba(ground) });
  canvas.clip(mitredHalf(box, true), () => drawPlate(context, inset(box, 1), { edge: withAlpha(edge, edge.a * 0.3) }));
  canvas.transform([unit, 0, 0, unit, box.x + 2, box.y + 2], () => {
    if (shadow === "in") canvas.fill(TICK, veil(style, ink, 1));
    if (shadow === "etched-in") canvas.fillRect(rect(0, 2.5, 7, 2), veil(style, ink, 1));
  });
};

export const drawRadio: Draw<"option"> = ({ rect: box, state, shadow }, { canvas, style }) => {
  const [x, y, radius] = [box.x + box.width / 2, box.y + box.height / 2, Math.min(box.width, box.height) / 2];
  const [ink, ground] = indicatorColors(style, state);
  const edge = veil(style, ink, 0.5);
  canvas.fill(Path.circle(x, y, radius - 0.5), ground);
  canvas.fill(Path.circle(x, y, radius).add(Path.circle(x + 0.2, y + 0.2, radius - 1.2)), edge, "evenodd");
  if (shadow === "etched-in") canvas.fillRect(rect(x - radius + 2, y - 1, 2 * radius - 4, 2), edge);
  if (shadow !== "in") return;
  canvas.fill(Path.circle(x, y, radius - 3), veil(style, ink, 1));
  if (radius <= 4) return;
  const shine = radialGradient(
    [x, y, 0],
    [x, y, radius - 4],
    [
      [0, toRgba(ground, 0)],
      [1, veil(style, ground, 0.7)],
    ],
  );
  canvas.fill(new Path().arc(x, y, radius - 4, 0.75 * Math.PI, 1.75 * Math.PI), shine);
};

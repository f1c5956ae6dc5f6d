import { type Color, rgba } from "../../../../base/color/color.ts";
import { div, half } from "../../../../base/geometry/numbers.ts";
import { inset, type Point, translate } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { State } from "../../../../model/state.ts";
import type { Edge } from "../../paint/enums.ts";
import type { Style } from "../../style/style.ts";
import { gripBox } from "../builtin/grip.ts";
import type { Draw } from "../engine.ts";
import { drawChecker, drawDimples, middleOf, pointsAround, pointsFrom } from "../kit/marks.ts";
import { ring } from "../kit/shapes.ts";
import { resting } from "../kit/surroundings.ts";
import { thinEdging } from "../kit/thin-parts.ts";

const GRIP_PITCH = 5;

function markColor(style: Style, state: State): Color {
  return state === "insensitive" ? style.dark(state) : style.base("selected");
}

export const drawCheck: Draw<"check"> = ({ rect: given, state, shadow }, context) => {
  const { canvas, style } = context;
  const box = { ...given, width: given.width - 1, height: given.height - 1 };
  canvas.fillRect(box, style.dark(state));
  canvas.fillRect(inset(box, 1), style.base(resting(state)));
  if (shadow === "in") canvas.fillRect(inset(box, 2), markColor(style, state));
  if (shadow === "etched-in") drawChecker(context, inset(box, 2), style.base("selected"));
};

export const drawRadio: Draw<"option"> = ({ rect: box, state, shadow }, { canvas, style }) => {
  const [{ x, y }, radius] = [middleOf(box), half(box.width) - 0.5];
  canvas.fill(ring(x, y, radius), style.dark(resting(state)));
  canvas.fill(Path.circle(x, y, radius), style.base(resting(state)));
  canvas.fill(ring(x, y, radius), rgba(0, 0, 0, 0.35));
  if (shadow === "in") canvas.fill(Path.circle(x, y, half(box.width - 7) + 1), markColor(style, state));
  if (shadow !== "etched-in") return;
  const [even, odd] = [2 * div(box.height + 1, 6), box.height % 2];
  const dash = inset(box, even - odd / 2);
  canvas.stroke(Path.line(dash.x, y, dash.x + dash.width, y), style.bg("selected"), {
    width: even + odd,
    cap: "round",
  });
};

export const drawHandle: Draw<"handle"> = (call, context) => {
  const [{ canvas, style }, { rect: box }] = [context, call];
  const { xthickness, ythickness } = style;
  const dots = pointsAround(middleOf(translate(box, xthickness, ythickness)), 3, 4, box.height > box.width);
  context.paint({ ...call, function: "box" });
  canvas.clip(inset(box, xthickness, ythickness), () => drawDimples(canvas, dots, thinEdging(style, call.state, "in")));
};

/** Which dots a corner keeps, where `last` is the number of the last column. */
const CORNERS: Partial<Record<Edge, (dot: Point, last: number) => boolean>> = {
  "north-west": ({ x, y }, last) => x + y <= last,
  "north-east": ({ x, y }) => x >= y,
  "south-west": ({ x, y }) => x <= y,
  "south-east": ({ x, y }, last) => x + y >= last,
};

export const drawResizeGrip: Draw<"resize_grip"> = ({ rect: given, state, edge }, context) => {
  const box = gripBox(given, edge);
  const [lastColumn, lastRow] = [div(box.width - 2, GRIP_PITCH), div(box.height - 2, GRIP_PITCH)];
  const dots = pointsFrom({ x: 0, y: 0 }, lastColumn + 1, 1, false)
    .flatMap((top) => pointsFrom(top, lastRow + 1, 1, true))
    .filter((dot) => CORNERS[edge]?.(dot, lastColumn) ?? true)
    .map(({ x, y }) => ({ x: box.x + 1 + x * GRIP_PITCH, y: box.y + 1 + y * GRIP_PITCH }));
  context.background(state, box);
  drawDimples(context.canvas, dots, thinEdging(context.style, state, "in"));
};

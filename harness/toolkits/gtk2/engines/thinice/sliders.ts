import { clamp, half } from "../../../../base/geometry/numbers.ts";
import { rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { drawThrough } from "../kit/edging.ts";
import { drawDimples, middleOf, pointsFrom } from "../kit/marks.ts";
import type { Vertex } from "../kit/runs.ts";
import { thinEdging } from "../kit/thin-parts.ts";
import { drawBox, drawShadow } from "./boxes.ts";
import { drawGripMark } from "./marks.ts";
import { PANE_DOTS, RECTANGULAR, SLIDER_MARK } from "./options.ts";

/** A slider up to this size is a plain rectangle. */
const SMALL = 17;
const GREATEST_CUT = 6;
const PANE_PITCH = 8;

/** Its top left and bottom right corners are cut off. */
function drawShaped({ rect: box, state, orientation }: PaintCall<"slider">, { canvas, style }: DrawContext): void {
  const cut = clamp((orientation === "vertical" ? box.height : box.width) - SMALL, 0, GREATEST_CUT);
  const [{ x, y }, right, bottom] = [box, box.x + box.width - 1, box.y + box.height - 1];
  const corners: Vertex[] = [
    [x, bottom],
    [x, y + cut],
    [x + cut, y],
    [right, y],
    [right, bottom - cut],
    [right - cut, bottom],
  ];
  canvas.fill(Path.polyline(corners), style.bg(state));
  corners.forEach((from, side) => {
    const to = corners[(side + 1) % corners.length] ?? from;
    drawThrough(canvas, [from, to], side < 3 ? style.light(state) : style.dark(state));
  });
}

export const drawSlider: Draw<"slider"> = (call, context) => {
  const [{ canvas, style }, { rect: box, state }] = [context, call];
  const small = box.width <= SMALL && box.height <= SMALL;
  if (small || (style.option(RECTANGULAR) ?? true)) {
    canvas.fillRect(box, style.bg(state));
    drawShadow(call, context);
  } else drawShaped(call, context);
  if (!small)
    drawGripMark(context, box, state, style.option(SLIDER_MARK) ?? "NOTHING", call.orientation === "vertical");
};

function drawPaneDots({ rect: box, state, orientation }: PaintCall<"handle">, { canvas, style }: DrawContext): void {
  const [amount, upright] = [style.option(PANE_DOTS) ?? "FULL", orientation === "vertical"];
  if (amount === "NONE") return;
  const length = upright ? box.height : box.width;
  const [start, span] = amount === "SOME" ? [half(length) - 16, 32] : [5, length - 10];
  const first = { ...middleOf(box), ...(upright ? { y: box.y + start } : { x: box.x + start }) };
  const dots = pointsFrom(first, Math.floor(span / PANE_PITCH) + 1, PANE_PITCH, upright);
  drawDimples(canvas, dots, thinEdging(style, state, "in"));
}

export const drawHandle: Draw<"handle"> = (call, context) => {
  if (call.detail === "paned") {
    drawPaneDots(call, context);
    return;
  }
  const [{ canvas, style }, { x, y, width, height }] = [context, call.rect];
  drawBox(call, context);
  canvas.fillRect(rect(x + width, y, 1, height - 1), style.light(call.state));
  drawGripMark(context, call.rect, call.state, style.option(SLIDER_MARK) ?? "NOTHING", height > width);
};

import type { Color } from "../../../../base/color/color.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { inset, intersect, isEmpty, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { isInFieldCombo } from "../kit/combos.ts";
import { OPPOSITE } from "../kit/notebooks.ts";
import { drawInto } from "../kit/orient.ts";
import { alongSide, clipAround, forwards, grown } from "../kit/sides.ts";
import { trailingSide } from "../kit/surroundings.ts";
import { edgeOf } from "./options.ts";

/** The part of a border, just inside `box`, that lies within `visible`. */
export function drawBand(canvas: Canvas, box: Rect, width: number, color: Color, visible = box): void {
  // In a box that is just as thin as its border, the border is one line, without the corners that would end it.
  const outer = inset(box, box.height === width ? width / 2 : 0, box.width === width ? width / 2 : 0);
  const boxes = [forwards(outer), inset(box, width)]
    .map((each) => intersect(each, visible))
    .filter((each) => !isEmpty(each));
  canvas.fill(
    boxes.reduce((path, each) => path.rect(each), new Path()),
    color,
    "evenodd",
  );
}

/** A button beside a field borrows the field's border, and the halves of a spin button share the one between them. */
function borderOf({ rect: box, detail, state }: PaintCall, { style, widget }: DrawContext): [Rect, Color] {
  const joined = (): Rect => grown(box, OPPOSITE[trailingSide(widget)], edgeOf(style));
  if (detail === "spinbutton_up" || detail === "spinbutton_down")
    return [
      grown(joined(), detail === "spinbutton_up" ? "bottom" : "top", half(edgeOf(style))),
      style.fg(widget.state),
    ];
  if (detail === "button" && widget.parent && isInFieldCombo(widget))
    return [joined(), widget.parent.style.fg(widget.state)];
  return [box, style.fg(detail === "entry" ? widget.state : state)];
}

function drawBorder(call: PaintCall, context: DrawContext): void {
  const [box, color] = borderOf(call, context);
  drawBand(context.canvas, box, edgeOf(context.style), color, call.rect);
}

/** A viewport gives no size, and the engine clips to the size before it looks it up. */
export const drawShadow: Draw<"shadow"> = (call, context) => {
  if (call.detail !== "viewport") drawBorder(call, context);
};

/** Every box has a border, whatever its shadow. */
export function drawBox(call: PaintCall, context: DrawContext): void {
  context.canvas.fillRect(call.rect, context.style.bg(call.state));
  drawBorder(call, context);
}

export const drawGapped: Draw<"box_gap" | "shadow_gap"> = (call, { canvas, style }) => {
  const { rect: box, state, gapSide, gapStart, gapWidth } = call;
  if (call.function === "box_gap") canvas.fillRect(box, style.bg(state));
  if (call.shadow === "none") return;
  const edge = edgeOf(style);
  const walls = call.detail === "notebook" ? edge : 0;
  const gap = alongSide(box, gapSide, gapStart + walls, Math.max(0, gapWidth - 2 * walls), edge + 1);
  clipAround(canvas, box, gap, () => drawBand(canvas, box, edge, style.fg(state)));
};

export const drawTab: Draw<"extension"> = ({ rect: box, state, gapSide }, { canvas, style }) => {
  canvas.fillRect(box, style.bg(state));
  drawBand(canvas, grown(box, gapSide, edgeOf(style)), edgeOf(style), style.fg(state), box);
};

export const drawSlider: Draw<"slider"> = (call, context) => {
  const { canvas, style, widget } = context;
  drawBox(call, context);
  if (!widget.isA("GtkScale")) return;
  const [edge, line] = [edgeOf(style), half(edgeOf(style))];
  drawInto(canvas, call.rect, { transpose: call.orientation === "vertical" }, ({ width, height }) =>
    canvas.fillRect(rect(Math.ceil(width / 2) + (1 - line) / 2, edge, line, height - 2 * edge), style.fg(call.state)),
  );
};

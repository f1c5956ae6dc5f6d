import { half } from "../../../../base/geometry/numbers.ts";
import { inset, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { dropDownMetrics, isInEntryCombo, isInMenuCombo } from "../kit/combos.ts";
import { drawTriangle, middleOf } from "../kit/marks.ts";
import { ring } from "../kit/shapes.ts";
import { forwards } from "../kit/sides.ts";
import { drawBand } from "./boxes.ts";
import { edgeOf } from "./options.ts";

export const drawCheck: Draw<"check"> = ({ rect: box, state, shadow }, { canvas, style }) => {
  const { x, y, width, height } = box;
  const [edge, line] = [Math.ceil(edgeOf(style) / 2), Math.ceil(Math.min(width, height) / 5)];
  canvas.fillRect(box, style.base(state));
  drawBand(canvas, box, edge, style.fg(state));
  canvas.clip(forwards(inset(box, edge)), () => {
    const cross = Path.line(x, y, x + width, y + height).add(Path.line(x, y + height, x + width, y));
    if (shadow === "in") canvas.stroke(cross, style.fg(state), { width: line });
    if (shadow === "etched-in") canvas.fillRect(rect(x, y + half(height) - half(line), width, line), style.fg(state));
  });
};

export const drawRadio: Draw<"option"> = ({ rect: box, state, shadow }, { canvas, style }) => {
  const [{ x, y }, radius] = [middleOf(box), half(Math.min(box.width, box.height))];
  const [line, dot] = [radius * 0.3, radius * 0.38];
  canvas.fill(Path.circle(x, y, radius), style.bg(state));
  canvas.fill(ring(x, y, radius, line), style.fg(state));
  if (shadow === "in") canvas.fill(Path.circle(x, y, dot + line / 2), style.text(state));
  if (shadow !== "etched-in") return;
  const width = 2 * half(Math.ceil(radius * 0.68));
  canvas.stroke(Path.line(x - dot, y, x + dot, y), style.text(state), { width, cap: "round" });
};

function comboShift({ style, widget }: DrawContext): number {
  const towardsEnd = widget.direction === "rtl" ? -1 : 1;
  if (isInEntryCombo(widget)) return -1 - towardsEnd * half(edgeOf(style));
  return towardsEnd > 0 && isInMenuCombo(widget) ? -2 : 0;
}

function detailShift({ detail, rect: { width } }: PaintCall): number {
  if (detail === "menuitem") return -1;
  return detail === "arrow" ? 1 - (width % 2) : 0;
}

export const drawArrow: Draw<"arrow"> = (call, context) => {
  const { x, y, width, height } = call.rect;
  const room = rect(x + comboShift(context) + detailShift(call), y, width + 1, height + 1);
  drawTriangle(context.canvas, room, call.arrow, context.style.fg(call.state));
};

export const drawDropDownArrow: Draw<"tab"> = ({ rect: box, state }, context) => {
  const { size } = dropDownMetrics(context);
  const [width, height] = [size.width + 2, size.height + 2];
  const x = context.widget.direction === "rtl" ? box.x : box.x + box.width - width;
  const room = rect(x, box.y + half(box.height - height) + 1, width, height);
  drawTriangle(context.canvas, room, "down", context.style.fg(state));
};

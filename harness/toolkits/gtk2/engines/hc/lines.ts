import { div, half } from "../../../../base/geometry/numbers.ts";
import { inset, type Point, type Rect, rect, transpose } from "../../../../base/geometry/rect.ts";
import type { Draw } from "../engine.ts";
import { drawDimples, middleOf, pointsAround, pointsFrom } from "../kit/marks.ts";
import { forwards } from "../kit/sides.ts";
import { drawBox } from "./boxes.ts";

const PITCH = 5;

/** For a horizontal line: an odd number of rows around the middle of the thickness. */
function band({ x, y, width }: Rect, thickness: number, detail: string | undefined): Rect {
  const rows = detail === "label" ? 1 : 2 * half(thickness) - 1;
  return rect(x, y + half(thickness) - half(rows), width, rows);
}

export const drawHline: Draw<"hline"> = ({ rect: line, state, detail }, { canvas, style }) => {
  const margin = half(style.ythickness);
  const shortened = { ...line, x: line.x + margin + 2, width: line.width - 2 * margin - 3 };
  canvas.fillRect(band(forwards(shortened), style.ythickness, detail), style.fg(state));
};

export const drawVline: Draw<"vline"> = ({ rect: line, state, detail }, { canvas, style }) =>
  canvas.fillRect(transpose(band(transpose(line), style.xthickness, detail)), style.fg(state));

/** A row along the whole of a handle. */
function dottedLine(box: Rect, thickness: number, upright: boolean): Point[] {
  const [length, middle] = [upright ? box.height : box.width, middleOf(box)];
  const start = thickness + ((half(length) - thickness) % PITCH);
  const first = upright ? { x: middle.x, y: box.y + start + 2 } : { x: box.x + start + 2, y: middle.y };
  return pointsFrom(first, div(length - 2 * thickness - start + PITCH, PITCH), PITCH, upright);
}

export const drawHandle: Draw<"handle"> = (call, context) => {
  const [{ canvas, style }, { rect: box, state }] = [context, call];
  const upright = call.orientation === "vertical";
  const dots = (visible: Rect, points: Point[]): void =>
    canvas.clip(visible, () => drawDimples(canvas, points, [style.dark(state), style.light(state)]));
  drawBox(call, context);
  if (call.detail === "paned") dots(box, pointsAround(middleOf(box), 7, PITCH, upright));
  else {
    const { xthickness, ythickness } = style;
    dots(inset(box, xthickness, ythickness), dottedLine(box, upright ? ythickness : xthickness, upright));
  }
};

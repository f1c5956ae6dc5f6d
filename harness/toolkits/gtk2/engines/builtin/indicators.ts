import { div, half } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { Draw } from "../engine.ts";
import { drawPixels } from "../kit/pen.ts";
import { ring } from "../kit/shapes.ts";

const TICK_SIZE = 7;
const TICK = new Path()
  .moveTo(7, 0)
  .lineTo(7.5, 1)
  .curveTo(5.3, 2, 4.3, 4, 3.5, 7)
  .curveTo(3, 5.7, 1.3, 4.7, 0, 4.7)
  .lineTo(0.2, 3.5)
  .curveTo(1.1, 3.5, 2.3, 4.3, 3, 5)
  .curveTo(1, 3.9, 2.4, 4.1, 3.2, 4.9)
  .curveTo(3.5, 3.1, 5.2, 2, 7, 0);

/** The largest square with an odd side in the middle of `box`. */
function oddSquare({ x, y, width, height }: Rect): Rect {
  const shorter = Math.min(width, height);
  const side = shorter % 2 === 0 ? shorter - 1 : shorter;
  return rect(x - half(1 + side - width), y - half(1 + side - height), side, side);
}

/** Where the mark goes: `ninths` of the inside are left free on each side, unless that leaves under `smallest`. */
function markSquare(square: Rect, thickness: number, ninths: number, smallest: number): Rect {
  const roomy = inset(square, thickness + Math.max(1, div(ninths * (square.width - 2 * thickness), 9)));
  if (roomy.width >= smallest) return roomy;
  const margin = Math.max(0, half(square.width - TICK_SIZE));
  return rect(square.x + margin, square.y + margin, TICK_SIZE, TICK_SIZE);
}

/** The bar of the inconsistent state. `offset` places it, given the room that is left over. */
function dashIn({ x, y, width }: Rect, offset: (room: number) => number): Rect {
  const thickness = Math.max(1, div(3 + 2 * width, 7));
  return rect(x, y + offset(width - thickness), width, thickness);
}

export const drawCheck: Draw<"check"> = ({ rect: box, state, shadow, detail }, { canvas, style }) => {
  const square = oddSquare(box);
  const inMenu = detail === "check";
  if (!inMenu) {
    drawPixels(canvas, (pen) => {
      pen.outline(detail === "cellcheck" ? style.text(state) : style.fg(state), square);
      pen.fill(style.base(state), inset(square, 1));
    });
  }
  if (shadow !== "in" && shadow !== "etched-in") return;
  const color = inMenu ? style.fg(state) : style.text(state);
  const mark = markSquare(square, style.xthickness, 1, TICK_SIZE);
  const scale = mark.width / TICK_SIZE;
  if (shadow === "in") canvas.transform([scale, 0, 0, scale, mark.x, mark.y], () => canvas.fill(TICK, color));
  else
    canvas.fillRect(
      dashIn(mark, (room) => half(room + 1)),
      color,
    );
};

function centreOf({ x, y, width }: Rect): [x: number, y: number] {
  return [x + width / 2, y + width / 2];
}

export const drawOption: Draw<"option"> = ({ rect: box, state, shadow, detail }, { canvas, style }) => {
  const square = oddSquare(box);
  const inMenu = detail === "option";
  if (!inMenu) {
    const radius = (square.width - 1) / 2;
    canvas.fill(Path.circle(...centreOf(square), radius), style.base(state));
    canvas.fill(ring(...centreOf(square), radius), detail === "radio" ? style.text(state) : style.fg(state));
  }
  if (shadow !== "in" && shadow !== "etched-in") return;
  const color = inMenu ? style.fg(state) : style.text(state);
  if (shadow === "in") {
    const dot = markSquare(square, style.xthickness, 2, 5);
    canvas.fill(Path.circle(...centreOf(dot), dot.width / 2), color);
  } else {
    canvas.fillRect(
      dashIn(markSquare(square, style.xthickness, 1, TICK_SIZE), (room) => room / 2),
      color,
    );
  }
};

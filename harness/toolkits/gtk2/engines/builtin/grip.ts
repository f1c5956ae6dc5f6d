import type { Color } from "../../../../base/color/color.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Edge } from "../../paint/enums.ts";
import type { Draw } from "../engine.ts";
import { drawPixels, type Pen } from "../kit/pen.ts";

interface GripColors {
  readonly bg: Color;
  readonly light: Color;
  readonly dark: Color;
}

/** Shrinks `box` towards the edge, until it reaches no further from it than it is long. */
export function gripBox({ x, y, width, height }: Rect, edge: Edge): Rect {
  const shorter = Math.min(width, height);
  const across = /west|east/.test(edge) ? shorter : width;
  const down = /north|south/.test(edge) ? shorter : height;
  return rect(
    edge.endsWith("east") ? x + width - across : x,
    edge.startsWith("south") ? y + height - down : y,
    across,
    down,
  );
}

function drawStripes(pen: Pen, box: Rect, upright: boolean, { bg, light, dark }: GripColors): void {
  const stripe = (at: number): Rect =>
    upright ? rect(box.x + at, box.y, 1, box.height + 1) : rect(box.x, box.y + at, box.width + 1, 1);
  pen.fill(bg, box);
  for (let at = 0; at < (upright ? box.width : box.height); at += 3) {
    pen.fill(light, stripe(at));
    pen.fill(dark, stripe(at + 1));
  }
}

function drawDiagonals(pen: Pen, box: Rect, edge: Edge, { bg, light, dark }: GripColors): void {
  const size = box.width;
  const [x, inX] = edge.endsWith("east") ? [box.x + size, -1] : [box.x, 1];
  const [y, inY] = edge.startsWith("south") ? [box.y + size, -1] : [box.y, 1];
  pen.polygon(bg, [
    [x, y],
    [x + inX * size, y],
    [x, y + inY * size],
  ]);
  // The light falls from the left, so it meets a ridge's far side first in an eastern corner.
  const ridge = inX < 0 ? [light, dark, dark] : [dark, dark, light];
  for (let reach = size; reach > 3; reach -= 5) {
    ridge.forEach((color, step) => {
      pen.line(color, x + inX * (reach - step), y, x, y + inY * (reach - step));
    });
  }
}

export const drawResizeGrip: Draw<"resize_grip"> = ({ rect: given, edge, state }, { canvas, style }) => {
  const box = gripBox(given, edge);
  const colors = { bg: style.bg(state), light: style.light(state), dark: style.dark(state) };
  drawPixels(canvas, (pen) => {
    if (edge.includes("-")) drawDiagonals(pen, box, edge, colors);
    else drawStripes(pen, box, edge === "west" || edge === "east", colors);
  });
};

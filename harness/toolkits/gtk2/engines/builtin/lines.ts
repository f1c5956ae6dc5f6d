import { WHITE } from "../../../../base/color/color.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { rect, translate } from "../../../../base/geometry/rect.ts";
import type { Draw } from "../engine.ts";
import { drawBevel, type Ridge, transposeRidge } from "../kit/bevel.ts";

/** A horizontal groove: dark above and light below, mitred at both ends. */
function groove(length: number, thickness: number): Ridge[] {
  const darkRows = thickness - half(thickness);
  return Array.from({ length: thickness }, (_, row): Ridge[] => {
    const darkLength = row < darkRows ? length - 1 - row : thickness - row;
    return [
      ["dark", "top", row, 0, length - darkLength],
      ["light", "top", row, darkLength, 0],
    ];
  }).flat();
}

export const drawHline: Draw<"hline"> = ({ rect: { x, y, width }, state, detail }, context) => {
  const row = rect(x, y, width + 1, 1);
  if (detail === "label") {
    if (state === "insensitive") context.canvas.fillRect(translate(row, 1, 1), WHITE);
    context.canvas.fillRect(row, context.style.fg(state));
    return;
  }
  drawBevel(
    context,
    { rect: row, state },
    groove(row.width, Math.min(context.style.ythickness, context.window.height)),
  );
};

export const drawVline: Draw<"vline"> = ({ rect: { x, y, height }, state }, context) => {
  const ridges = groove(height + 1, Math.min(context.style.xthickness, context.window.width)).map(transposeRidge);
  drawBevel(context, { rect: rect(x, y, 1, height + 1), state }, ridges);
};

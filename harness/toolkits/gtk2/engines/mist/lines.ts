import { half } from "../../../../base/geometry/numbers.ts";
import { rect } from "../../../../base/geometry/rect.ts";
import type { Draw } from "../engine.ts";
import { drawBevel, type Ridge, transposeRidge } from "../kit/bevel.ts";

const SINGLE = {
  hline: new Set<string | undefined>(["hseparator", "menuitem", "slider", "vscale"]),
  vline: new Set<string | undefined>(["vseparator", "toolbar", "slider", "hscale"]),
};

const ONE_LINE: readonly Ridge[] = [["dark", "top", 0, 0, 1]];

/** Dark above and light below, mitred at both ends. The light rows stop `shortfall` pixels early. */
function groove(length: number, thickness: number, shortfall: number): Ridge[] {
  const darkRows = thickness - half(thickness);
  return Array.from({ length: thickness }, (_, row): Ridge[] => {
    if (row < darkRows)
      return [
        ["light", "top", row, length - row - 2, 0],
        ["dark", "top", row, 0, row + 1],
      ];
    const dark = thickness - row - 1;
    return [
      ["dark", "top", row, 0, length - dark - 1],
      ["light", "top", row, dark, shortfall],
    ];
  }).flat();
}

export const drawHline: Draw<"hline"> = ({ rect: { x, y, width }, state, detail }, context) => {
  const thickness = (): number => Math.min(context.style.ythickness, context.window.height);
  const ridges = SINGLE.hline.has(detail) ? ONE_LINE : groove(width + 1, thickness(), 0);
  drawBevel(context, { rect: rect(x, y, width + 1, 1), state }, ridges);
};

export const drawVline: Draw<"vline"> = ({ rect: { x, y, height }, state, detail }, context) => {
  const thickness = (): number => Math.min(context.style.xthickness, context.window.width);
  const ridges = SINGLE.vline.has(detail) ? ONE_LINE : groove(height + 1, thickness(), 1);
  drawBevel(context, { rect: rect(x, y, 1, height + 1), state }, ridges.map(transposeRidge));
};

import { half } from "../../../../base/geometry/numbers.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { Draw } from "../engine.ts";
import { type Tone, toneColor } from "../kit/bevel.ts";
import { drawPixels } from "../kit/pen.ts";

/** Three nested outlines for each half, from the inside out. */
const TONES: Record<Shadow, { readonly lower: Tone[]; readonly upper: Tone[] }> = {
  none: { lower: [], upper: [] },
  in: { lower: ["bg", "light", "light"], upper: ["black", "dark", "dark"] },
  out: { lower: ["dark", "dark", "black"], upper: ["bg", "light", "light"] },
  "etched-in": { lower: ["bg", "dark", "light"], upper: ["bg", "light", "dark"] },
  "etched-out": { lower: ["bg", "light", "dark"], upper: ["bg", "dark", "light"] },
};

export const drawDiamond: Draw<"diamond"> = ({ rect: { x, y, width, height }, state, shadow }, { canvas, style }) => {
  drawPixels(canvas, (pen) => {
    for (const part of ["lower", "upper"] as const) {
      TONES[shadow][part].forEach((tone, index) => {
        const depth = 2 - index;
        pen.polyline(toneColor(tone, style, state), [
          [x + depth, y + half(height)],
          [x + half(width), part === "lower" ? y + height - depth : y + depth],
          [x + width - depth, y + half(height)],
        ]);
      });
    }
  });
};

import { BLACK } from "../../../../base/color/color.ts";
import { shadeColor } from "../../../../base/color/shade.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { inset, intersect, rect } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { drawPixels } from "../kit/pen.ts";

const DOT_OFFSETS = [-15, -10, -5, 0, 5, 10, 15];
const LIGHT_SHADE = 1.3;

/** Repeats every six pixels across and three down. */
const TEXTURE = [
  [0, 0],
  [1, 1],
  [3, 1],
  [4, 2],
] as const;

function drawPaneDots({ rect: box, state, orientation }: PaintCall<"handle">, context: DrawContext): void {
  const { canvas, style, widget } = context;
  const unfocused = state === "selected" && !widget.hasFocus;
  const light = unfocused ? shadeColor(style.base("active"), LIGHT_SHADE) : style.light(state);
  drawPixels(canvas, (pen) => {
    for (const offset of DOT_OFFSETS) {
      const x = box.x + half(box.width) + (orientation === "horizontal" ? offset : -1);
      const y = box.y + half(box.height) + (orientation === "horizontal" ? -1 : offset);
      pen.fill(light, intersect(box, rect(x, y, 2, 1)));
      pen.fill(light, intersect(box, rect(x, y + 1, 1, 1)));
      pen.fill(BLACK, intersect(box, rect(x + 2, y + 1, 1, 1)));
      pen.fill(BLACK, intersect(box, rect(x + 1, y + 2, 2, 1)));
    }
  });
}

function drawTexture({ rect: box, state }: PaintCall<"handle">, { canvas, style }: DrawContext): void {
  const inside = inset(box, style.xthickness, style.ythickness);
  const light = style.light(state);
  drawPixels(canvas, (pen) => {
    for (let y = inside.y; y < inside.y + inside.height; y += 3) {
      for (let x = inside.x; x < inside.x + inside.width; x += 6) {
        for (const [dx, dy] of TEXTURE) pen.fill(light, intersect(inside, rect(x + dx, y + dy, 1, 1)));
      }
    }
  });
}

export const drawHandle: Draw<"handle"> = (call, context) => {
  context.paint({ ...call, function: "box" });
  if (call.detail === "paned") drawPaneDots(call, context);
  else drawTexture(call, context);
};

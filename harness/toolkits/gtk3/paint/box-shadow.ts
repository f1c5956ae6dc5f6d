import { enclose, inset, isEmpty, translate } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Shadow } from "../css/values.ts";
import { drawBlurredShadow } from "./blurred-shadow.ts";
import { cornersOf, roundOut } from "./pixels/matrix.ts";
import { toPath } from "./pixels/polygon.ts";
import { clipToBox, fillBox, outlineOf, type RoundedBox, shrink } from "./rounded-box.ts";

/** Draws one shadow: outside a border box, or inside a padding box. */
export function drawBoxShadow(canvas: Canvas, shadow: Shadow, box: RoundedBox): void {
  const { x, y, spread, color } = shadow;
  const shape = shrink({ ...box, ...translate(box, x, y) }, shadow.inset ? spread : -spread);
  if (isEmpty(shadow.inset ? box : shape)) return;
  if (shadow.blur > 1) {
    drawBlurredShadow(canvas, shadow, box, shape);
  } else if (shadow.inset) {
    const around = toPath([cornersOf(roundOut(box)), outlineOf(shape, canvas.scale)]);
    clipToBox(canvas, box, () => canvas.fill(around, color, "evenodd"));
  } else {
    const outside = toPath([cornersOf(inset(roundOut(enclose([box, shape])), -1)), outlineOf(box, canvas.scale)]);
    canvas.clip(outside, () => fillBox(canvas, shape, color), "evenodd");
  }
}

import type { Style } from "../css/style.ts";
import type { PaintTarget } from "./target.ts";

/** Draws a widget and all in it as one layer. `own` is its `opacity` property, which multiplies the style's. */
export function drawWithOpacity({ canvas }: PaintTarget, style: Style, draw: () => void, own = 1): void {
  const alpha = Math.round(Math.min(1, style.get("opacity")) * own * 255);
  if (alpha >= 255) draw();
  else if (alpha > 0) canvas.fade(alpha / 255, draw);
}

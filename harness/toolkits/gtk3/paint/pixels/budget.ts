import { InputError } from "../../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../../base/files/limits.ts";
import type { Size } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";

const spent = new WeakMap<Canvas, number>();

/** Counts pixels that are to be computed for a picture. Cached ones count too, so that a theme is refused always or never. */
export function spendPixels(canvas: Canvas, { width, height }: Size, times = 1): void {
  const total = (spent.get(canvas) ?? 0) + width * height * times;
  spent.set(canvas, total);
  if (total <= LIMITS.paintedPixels) return;
  throw new InputError(`the theme's shadows and images cover more than ${LIMITS.paintedPixels} pixels in one picture`);
}

import { type Rgba, withAlpha } from "../../../base/color/color.ts";
import { half } from "../../../base/geometry/numbers.ts";
import type { Rect } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import { Path } from "../../../graphics/svg/path.ts";

/** A spinner as a wheel of fading spokes, turned by `step` of them. */
export function drawSpokes(canvas: Canvas, box: Rect, spokes: number, step: number, color: Rgba): void {
  const [x, y] = [box.x + half(box.width), box.y + half(box.height)];
  const outer = half(Math.min(box.width, box.height));
  const inner = outer - Math.trunc(0.7 * outer);
  canvas.clip(box, () => {
    for (let spoke = 0; spoke < spokes; spoke++) {
      const age = (spoke + spokes - (step % spokes)) % spokes;
      if (age === 0) continue;
      const turn = (spoke * Math.PI) / half(spokes);
      const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
      const line = Path.line(x + inner * cos, y + inner * sin, x + outer * cos, y + outer * sin);
      canvas.stroke(line, withAlpha(color, age / spokes), { width: 2 });
    }
  });
}

import { toRgba } from "../../../../base/color/color.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { Draw } from "../engine.ts";

/** More than this cannot be told apart, and a theme may ask for billions. */
const MOST_SPOKES = 1000;

export const drawSpinner: Draw<"spinner"> = ({ rect: box, state, step }, { canvas, style }) => {
  const spokes = Math.min(MOST_SPOKES, style.asClass("GtkSpinner").number("num-steps"));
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
      canvas.stroke(line, toRgba(style.fg(state), age / spokes), { width: 2 });
    }
  });
};

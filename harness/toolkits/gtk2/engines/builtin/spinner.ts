import { toRgba } from "../../../../base/color/color.ts";
import { drawSpokes } from "../../../common/widgets/spokes.ts";
import type { Draw } from "../engine.ts";

/** More than this cannot be told apart, and a theme may ask for billions. */
const MOST_SPOKES = 1000;

export const drawSpinner: Draw<"spinner"> = ({ rect: box, state, step }, { canvas, style }) => {
  const spokes = Math.min(MOST_SPOKES, style.asClass("GtkSpinner").number("num-steps"));
  drawSpokes(canvas, box, spokes, step, toRgba(style.fg(state)));
};

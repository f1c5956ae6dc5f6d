import { WHITE } from "../../color/color.ts";
import type { Draw } from "../engine.ts";

export const drawLayout: Draw<"layout"> = ({ rect: { x, y }, layout, state, useText }, { canvas, style }) => {
  if (state === "insensitive") layout.draw(canvas, x + 1, y + 1, WHITE, true);
  layout.draw(canvas, x, y, useText ? style.text(state) : style.fg(state));
};

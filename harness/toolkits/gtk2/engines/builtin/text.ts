import type { Draw } from "../engine.ts";

export const drawLayout: Draw<"layout"> = ({ rect: { x, y }, layout, state, useText }, { canvas, style }) => {
  const color = useText ? style.text(state) : style.fg(state);
  if (state === "insensitive") layout.drawInsensitive(canvas, x, y, color);
  else layout.draw(canvas, x, y, color);
};

import { shadeColor } from "../../../../base/color/shade.ts";
import type { Draw } from "../engine.ts";
import { colorBehind } from "../kit/surroundings.ts";

/** Insensitive text is etched into what it stands on. */
export const drawLayout: Draw<"layout"> = ({ rect: { x, y }, layout, state, useText }, { canvas, style, widget }) => {
  if (state === "insensitive") {
    const ground = widget.hasWindow ? style.bg(widget.state) : (colorBehind(widget) ?? style.bg(state));
    layout.draw(canvas, x + 1, y + 1, shadeColor(ground, 1.2), true);
  }
  layout.draw(canvas, x, y, useText ? style.text(state) : style.fg(state));
};

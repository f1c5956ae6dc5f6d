import { half } from "../../../../base/geometry/numbers.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import type { State } from "../../../../model/state.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { Style } from "../../style/style.ts";
import { fillsPlainly } from "../builtin/flat-box.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { drawEdging, drawThrough, type Edging } from "./edging.ts";
import { alongSide, clipAround, grown } from "./sides.ts";

// The one-pixel look that mist and thinice share, and parts of it that other engines use too.

const KEEP_THEIR_SHADOW = new Set<string | undefined>(["button", "togglebutton", "notebook", "optionmenu"]);

/** Only buttons and notebooks are raised or sunken. Anything else with a shadow gets a flat line. */
export function flattened({ detail, shadow }: PaintCall<"box" | "tab" | "shadow" | "box_gap" | "shadow_gap">): Shadow {
  if (KEEP_THEIR_SHADOW.has(detail)) return shadow;
  if (detail === "dockitem" || detail === "handlebox_bin") return "none";
  return shadow === "none" && detail !== "menu" ? "none" : "etched-in";
}

export function thinEdging(style: Style, state: State, shadow: Shadow): Edging {
  const dark = style.dark(state);
  if (shadow === "out") return [style.light(state), dark];
  return [dark, shadow === "in" ? style.light(state) : dark];
}

export function fillSurface(context: DrawContext, state: State, box: Rect): void {
  if (fillsPlainly(state, context)) context.canvas.fillRect(box, context.style.bg(state));
  else context.background(state, box);
}

export const drawThinGap: Draw<"box_gap" | "shadow_gap"> = (call, context) => {
  const [{ canvas, style }, { rect: box, state, gapSide, gapStart, gapWidth }] = [context, call];
  if (call.function === "box_gap") context.background(state, box);
  const shadow = flattened(call);
  if (shadow === "none") return;
  // The width limits the gap on every side.
  const [start, end] = [Math.max(1, gapStart + 1), Math.min(box.width, gapStart + gapWidth) - 1];
  clipAround(canvas, box, alongSide(box, gapSide, start, end - start, 1), () =>
    drawEdging(canvas, box, thinEdging(style, state, shadow)),
  );
};

export const drawThinTab: Draw<"extension"> = ({ rect: box, state, gapSide }, context) => {
  const { canvas, style } = context;
  fillSurface(context, state, box);
  canvas.clip(box, () => drawEdging(canvas, grown(box, gapSide, 1), thinEdging(style, state, "out")));
};

export const drawSmoothDiamond: Draw<"diamond"> = (
  { rect: { x, y, width, height }, state, shadow },
  { canvas, style },
) => {
  if (shadow !== "in" && shadow !== "out") return;
  const [upper, lower] = thinEdging(style, state, shadow);
  for (const isUpper of [false, true]) {
    for (const depth of [2, 1, 0]) {
      const point = [x + half(width), isUpper ? y + depth : y + height - depth] as const;
      for (const end of [x + depth, x + width - depth])
        drawThrough(canvas, [[end, y + half(height)], point], isUpper ? upper : lower);
    }
  }
};

/** Insensitive text is neither embossed nor stippled. */
export const drawPlainLayout: Draw<"layout"> = ({ rect: { x, y }, layout, state, useText }, { canvas, style }) =>
  layout.draw(canvas, x, y, useText ? style.text(state) : style.fg(state));

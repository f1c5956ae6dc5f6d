import { half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Side } from "../../paint/enums.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { isHorizontal } from "../kit/bevel.ts";
import { OPPOSITE } from "../kit/notebooks.ts";
import { grown } from "../kit/sides.ts";
import { trailingSide } from "../kit/surroundings.ts";
import { drawRings, fillFace } from "./bevels.ts";

/** Where a handle box has its handle on the screen. */
function handleSideOf(widget: PaintedWidget | undefined): Side | undefined {
  const side = widget?.facts.handleSide;
  return side && !isHorizontal(side) && widget.direction === "rtl" ? OPPOSITE[side] : side;
}

/** A bar in a handle box reaches under the box's own border. */
function reachOf(box: Rect, handle: Side): Rect {
  return grown(isHorizontal(handle) ? grown(box, handle, 2) : box, handle === "left" ? "left" : "right", 2);
}

/** A bar has no border towards its handle. */
export function drawBar({ rect: given, state }: PaintCall<"box" | "slider">, context: DrawContext): void {
  const { canvas, widget } = context;
  const [own, around] = [handleSideOf(widget), handleSideOf(widget.parent)];
  const [open, box] = [own ?? around, around && !own ? reachOf(given, around) : given];
  const before = open === "left" || open === "top";
  fillFace(context, box, state);
  canvas.clip(before ? grown(box, open, -2) : box, () =>
    drawRings(context, open && !before ? grown(box, open, 2) : box, state, "thinUp"),
  );
}

function hasUprightRidge({ rect: box, detail, orientation }: PaintCall<"handle">, { facts }: PaintedWidget): boolean {
  if (facts.handleSide) return !isHorizontal(facts.handleSide);
  return detail === "handlebox" ? box.width < box.height : orientation === "horizontal";
}

export const drawHandle: Draw<"handle"> = (call, context) => {
  const [{ style, widget }, { rect: box, state }] = [context, call];
  const { x, y, width, height } = box;
  fillFace(context, box, state);
  if (widget.isA("GtkPaned")) return;
  const upright = hasUprightRidge(call, widget);
  const ridge = upright
    ? rect(x + half(width) - 1, y + style.ythickness + 1, 3, height - style.ythickness - 3)
    : rect(x + style.xthickness + 1, y + half(height) - 1, width - style.xthickness - 3, 3);
  drawRings(context, ridge, state, "thinUp");
  drawRings(context, grown(box, upright ? trailingSide(widget) : "bottom", 2), state, "thinUp");
};

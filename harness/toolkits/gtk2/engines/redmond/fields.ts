import { inset, type Rect, translate } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import type { DrawContext } from "../engine.ts";
import { isInEntryCombo, isInFieldCombo } from "../kit/combos.ts";
import { OPPOSITE } from "../kit/notebooks.ts";
import { grown } from "../kit/sides.ts";
import { resting, trailingSide } from "../kit/surroundings.ts";
import { drawRings, drawShadow, fillFace } from "./bevels.ts";

// A button at the end of a field first draws the rest of the field around itself.

type Boxed = PaintCall<"box" | "slider">;

/** The button of a combo box that is a list fills its part of the field with no clip. */
export function clipOf(call: PaintCall, widget: PaintedWidget): Rect | undefined {
  const isListButton = call.function === "box" && call.detail === "button" && !isInEntryCombo(widget);
  return isListButton && isInFieldCombo(widget) ? undefined : call.area;
}

export function drawComboButton(call: Boxed, context: DrawContext): void {
  const [{ canvas, style, widget }, { rect: box, state }] = [context, call];
  const [end, owner] = [trailingSide(widget), widget.parent ?? widget];
  const field = translate(box, end === "right" ? -2 : 2, 0);
  const base = isInEntryCombo(widget) ? style.base(state) : owner.style.base(resting(owner.state));
  canvas.fillRect(grown(field, "right", 2), base);
  canvas.clip(call.area ?? context.window, () => drawRings(context, grown(field, end, 2), state, "sunken"));
  const face = grown(inset(box, 0, 2), end, -2);
  fillFace(context, face, state);
  if (call.shadow === "in") drawRings(context, face, state, "flat");
  else drawShadow({ ...call, rect: face }, context);
}

export function drawSpinHalf(call: Boxed, context: DrawContext): void {
  const [{ canvas, style, widget }, { rect: box }] = [context, call];
  const [state, end] = [resting(call.state), trailingSide(widget)];
  const outer = call.detail === "spinbutton_up" ? "top" : "bottom";
  canvas.fillRect(box, style.base(state));
  canvas.clip(box, () => drawRings(context, grown(grown(box, OPPOSITE[end], 2), OPPOSITE[outer], 2), state, "sunken"));
  const face = grown(grown(box, end, -2), outer, -2);
  fillFace(context, face, state);
  drawShadow({ ...call, state, rect: face }, context);
}

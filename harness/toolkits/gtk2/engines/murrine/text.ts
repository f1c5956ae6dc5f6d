import type { Color, Rgba } from "../../../../base/color/color.ts";
import { mix, shade } from "../../../../base/color/shade.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { closest } from "../kit/ancestry.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";

type Offset = readonly [x: number, y: number];

const BELOW_RIGHT: Offset = [0.5, 0.5];

/** Where the shadow falls, for each `textstyle` that has a direction. */
const OFFSETS: Record<number, Offset> = { 1: [0, 0.5], 2: [0, -0.5], 3: BELOW_RIGHT, 4: [-0.5, -0.5] };

function toColor({ r, g, b }: Rgba): Color {
  return { red: Math.trunc(r * 0xffff), green: Math.trunc(g * 0xffff), blue: Math.trunc(b * 0xffff) };
}

function isCell({ detail }: PaintCall): boolean {
  return detail === "cellrenderertext";
}

function hasShadow(call: PaintCall, look: Look): boolean {
  const { widget, state } = look;
  if (state === "prelight" || (state === "normal" && isCell(call))) return false;
  if (!widget.hasWindow && closest(widget.parent, "GtkScrolledWindow")) return false;
  return look.isDisabled || look.get(OPTIONS.textStyle) !== 0;
}

/** A half-transparent shade of the background: a copy of the text in a cell, and a line around it elsewhere. */
function drawTextShadow(call: PaintCall<"layout">, look: Look): void {
  const { canvas } = look;
  const { layout, rect } = call;
  const ground = look.widget.hasWindow ? look.color(isCell(call) ? "base" : "bg") : look.behind;
  const color = toColor(shade(ground, look.isDisabled ? 1.24 : look.get(OPTIONS.textShade)));
  const [dx, dy] = look.isDisabled ? BELOW_RIGHT : (OFFSETS[look.get(OPTIONS.textStyle)] ?? [0, 0]);
  canvas.fade(0.5, () => {
    if (isCell(call)) layout.draw(canvas, rect.x + dx, rect.y + dy, color);
    else canvas.translate(dx, dy, () => canvas.outline(color, () => layout.draw(canvas, rect.x, rect.y, color, true)));
  });
}

/** An accelerator is fainter than its item's label. */
function textColor({ detail, state, useText }: PaintCall<"layout">, look: Look): Color {
  if (detail === "accellabel") return toColor(mix(look.color("fg"), look.behind, state === "prelight" ? 0.2 : 0.4));
  return useText ? look.style.text(state) : look.style.fg(state);
}

export const drawLayout: Part<"layout"> = (call, look) => {
  const isShadowed = hasShadow(call, look);
  // Tracing an outline resets the layout's matrix: the text loses its angle, and the room to the left of its lines.
  const isTraced = isShadowed && !isCell(call);
  const layout = isTraced ? call.layout.unturned() : call.layout;
  if (isShadowed) drawTextShadow({ ...call, layout }, look);
  layout.draw(look.canvas, call.rect.x - (isTraced ? layout.pixels.x : 0), call.rect.y, textColor(call, look));
};

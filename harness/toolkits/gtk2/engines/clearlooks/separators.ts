import { shade } from "../../../../base/color/shade.ts";
import { rect } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { drawGroove, type Edging } from "../kit/edging.ts";
import { forwards } from "../kit/sides.ts";
import { paintLineThrough } from "../kit/wide-separator.ts";
import type { Brush } from "./brush.ts";

function grooveColors(brush: Brush): Edging {
  if (brush.variant === "GUMMY") return [brush.grey("rule"), shade(brush.grey("rule"), 1.3)];
  return [brush.grey("trough"), shade(brush.bg("normal"), 1.065)];
}

export function drawUprightGroove(brush: Brush, x: number, y: number, height: number): void {
  drawGroove(brush.canvas, rect(x, y, 1, height), true, grooveColors(brush));
}

export function drawVline(brush: Brush, { rect: { x, y, height } }: PaintCall<"vline">): void {
  drawUprightGroove(brush, x, y, height + 1);
}

export function drawHline(brush: Brush, { rect: { x, y, width }, detail }: PaintCall<"hline">): void {
  const line = forwards(rect(x, y, width + 1, 1));
  if (detail === "menuitem") brush.canvas.fillRect(line, brush.grey("frame"));
  else drawGroove(brush.canvas, line, false, grooveColors(brush));
}

export function drawWideSeparator({ context, widget }: Brush, call: PaintCall<"box">): void {
  paintLineThrough(context, call, widget.isA("GtkMenuItem") ? "menuitem" : call.detail);
}

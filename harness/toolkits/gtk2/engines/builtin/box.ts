import { half } from "../../../../base/geometry/numbers.ts";
import { insetBy, rect } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { drawBevel } from "../kit/bevel.ts";
import { optionIndicatorSize, optionIndicatorSpacing } from "../kit/metrics.ts";
import { fillsPlainly } from "./flat-box.ts";

function fillBox({ rect: box, state, detail }: PaintCall, context: DrawContext): void {
  const { canvas, style, widget } = context;
  const unfocusedPane = detail === "paned" && state === "selected" && !widget.hasFocus;
  if (fillsPlainly(state, context)) canvas.fillRect(box, unfocusedPane ? style.base("active") : style.bg(state));
  else context.background(state, box);
}

function drawSpinStepper(call: PaintCall<"box">, context: DrawContext): void {
  const left = context.widget.direction === "rtl" ? 2 : 1;
  const top = call.detail === "spinbutton_up" ? 2 : 0;
  const face = { ...call, rect: insetBy(call.rect, { left, right: 3 - left, top, bottom: 2 - top }) };
  fillBox(face, context);
  drawBevel(context, face, [
    [call.shadow === "out" ? "light" : "dark", "top", 0, 0, 0],
    ["dark", "bottom", 0, 0, 0],
  ]);
}

function drawOptionDivider(call: PaintCall<"box">, context: DrawContext): void {
  const { style, widget } = context;
  const { x, y, width, height } = call.rect;
  const spacing = optionIndicatorSpacing(context);
  const indicator = optionIndicatorSize(context).width + spacing.left + spacing.right;
  const at = widget.direction === "rtl" ? x + indicator : x + width - indicator - style.xthickness;
  const line = rect(at, y + style.ythickness + 1, 0, height - 2 * style.ythickness - 4);
  context.paint({ ...call, function: "vline", rect: line });
}

export const drawBox: Draw<"box"> = (call, context) => {
  if ((call.detail === "spinbutton_up" || call.detail === "spinbutton_down") && context.widget.isA("GtkSpinButton")) {
    drawSpinStepper(call, context);
    return;
  }
  fillBox(call, context);
  context.paint({ ...call, function: "shadow" });
  if (call.detail === "optionmenu") drawOptionDivider(call, context);
};

export const drawSlider: Draw<"slider"> = (call, context) => {
  context.paint({ ...call, function: "box" });
  if (call.detail !== "hscale" && call.detail !== "vscale") return;
  const { x, y, width, height } = call.rect;
  if (call.orientation === "horizontal") {
    const edge = context.style.ythickness;
    context.paint({ ...call, function: "vline", rect: rect(x + half(width), y + edge, 0, height - 2 * edge - 1) });
  } else {
    const edge = context.style.xthickness;
    context.paint({ ...call, function: "hline", rect: rect(x + edge, y + half(height), width - 2 * edge - 1, 0) });
  }
};

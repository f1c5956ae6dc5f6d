import { toRgba, withAlpha } from "../../../../base/color/color.ts";
import { inset, type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import type { State } from "../../../../model/state.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { DrawContext } from "../engine.ts";
import { dropDownMetrics } from "../kit/combos.ts";
import { playsRole } from "../kit/hints.ts";
import { downwards } from "../kit/ramps.ts";
import { ALL_CORNERS, CORNERS_AT } from "../kit/shapes.ts";
import { fadeOut } from "../kit/sheen.ts";
import { mitredHalf } from "../kit/sides.ts";
import { trailingSide } from "../kit/surroundings.ts";
import { BORDER, drawPlate, drawVignette, rounding, veil } from "./plate.ts";

export type Boxed = PaintCall<"box" | "shadow">;

const RADIUS = 2.5;

/** A button up to this size has no shading. */
const SMALL = 18;

/** The engine counts the bottom of a header from the top of its window. */
function drawHeader({ rect: box, state, shadow }: Boxed, { canvas, style, widget, window }: DrawContext): void {
  const { x, y, width, height } = box;
  const [fg, bottom] = [style.fg(state), window.y + height - 1];
  canvas.fillRect(box, style.bg(state));
  if (shadow === "out") {
    canvas.fillRect(rect(x, bottom - 4, width, 4), fadeOut(downwards(rect(0, bottom, 0, -4)), toRgba(fg), 0.1));
    canvas.fillRect(rect(x, y, width, 1), toRgba(fg, BORDER * 0.05));
  }
  canvas.fillRect(rect(x, bottom, width, 1), toRgba(fg, BORDER));
  canvas.fillRect(rect(widget.direction === "rtl" ? x + 1 : x + width - 2, y + 5, 1, height - 10), toRgba(fg, BORDER));
}

/** Inside the top and left sides of a pressed button, or inside the other two. */
function drawShading(context: DrawContext, box: Rect, state: State, upper: boolean): void {
  const { canvas, style } = context;
  const color = veil(style, style.fg(state), upper ? BORDER * 0.7 : 0.1);
  canvas.clip(mitredHalf(box, upper), () =>
    drawVignette(context, inset(box, 1), {
      width: upper ? 3 : 4,
      outer: [rounding(style, RADIUS), color],
      inner: [0, withAlpha(color, 0)],
    }),
  );
}

function drawDivider({ state, detail }: Boxed, context: DrawContext, box: Rect): void {
  const { style, widget } = context;
  const reach = dropDownMetrics(context).reach + style.xthickness - 2;
  const { y, height } = inset(box, style.ythickness + 4);
  const x = box.x + (widget.direction === "rtl" ? reach : box.width - reach);
  context.paint({ function: "vline", state, detail, rect: rect(x, y, 0, height) });
}

export function drawButton(call: Boxed, context: DrawContext): void {
  const [{ style, widget }, { rect: box, state, shadow }] = [context, call];
  if (call.detail === "button" && playsRole(context, "treeview-header")) {
    drawHeader(call, context);
    return;
  }
  drawPlate(context, box, {
    edge: veil(style, style.fg(state), widget.hasDefault ? 1 : BORDER),
    fill: toRgba(style.bg(state)),
    radius: RADIUS,
    corners: playsRole(context, "comboboxentry") ? CORNERS_AT[trailingSide(widget)] : ALL_CORNERS,
  });
  const shaded = box.width > SMALL && box.height > SMALL && shadow !== "none";
  const shifted = shaded && shadow === "in" ? translate(box, 1, 1) : box;
  if (shadow === "in") drawShading(context, box, state, true);
  if (shaded) drawShading(context, shifted, state, false);
  if (call.detail === "optionmenu") drawDivider(call, context, shifted);
}

export function drawDefaultGlow({ rect: box, state }: Boxed, context: DrawContext): void {
  const { style, widget } = context;
  const border = widget.isA("GtkButton") ? style.border("default-border") : undefined;
  const width = border ? Math.min(...Object.values(border)) : 1;
  const [radius, color] = [rounding(style, RADIUS), veil(style, style.fg(state), 0.26)];
  drawVignette(context, box, { width, outer: [radius + width, withAlpha(color, 0)], inner: [radius, color] });
}

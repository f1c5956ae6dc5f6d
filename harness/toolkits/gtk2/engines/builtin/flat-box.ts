import { BLACK, type Color } from "../../../../base/color/color.ts";
import { shadeColor } from "../../../../base/color/shade.ts";
import type { State } from "../../../../model/state.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { drawPixels } from "../kit/pen.ts";

const ROW_DETAIL = /^cell_(even|odd)(_ruled)?(_sorted)?$/;
const ROW_SHADE = 0.93;

interface Row {
  readonly odd: boolean;
  readonly ruled: boolean;
  readonly sorted: boolean;
}

function rowOf(detail: string | undefined): Row | undefined {
  const parts = ROW_DETAIL.exec(detail ?? "");
  return parts ? { odd: parts[1] === "odd", ruled: Boolean(parts[2]), sorted: Boolean(parts[3]) } : undefined;
}

function darkenedIf(condition: boolean, color: Color): Color {
  return condition ? shadeColor(color, ROW_SHADE) : color;
}

function selectedRowColor({ odd, ruled, sorted }: Row, { style, widget }: DrawContext): Color | undefined {
  if (sorted && !ruled) return undefined;
  return darkenedIf(odd && ruled, style.base(widget.hasFocus ? "selected" : "active"));
}

function rowColor({ odd, ruled, sorted }: Row, state: State, { style, widget }: DrawContext): Color {
  const themed = (name: string): Color | undefined => (widget.isA("GtkTreeView") ? style.color(name) : undefined);
  const evenColor = (): Color => themed("even-row-color") ?? style.base(state);
  if (odd && ruled) return darkenedIf(sorted, themed("odd-row-color") ?? darkenedIf(true, evenColor()));
  if (odd && sorted) return darkenedIf(true, themed("odd-row-color") ?? style.base(state));
  return darkenedIf(sorted, evenColor());
}

/** The colour of a detail that does not show the state's own background. */
function specialColor({ detail, state }: PaintCall, context: DrawContext): Color | undefined {
  const row = rowOf(detail);
  if (state === "selected") return row && selectedRowColor(row, context);
  if (detail === "entry_bg") return context.style.base(state);
  if (detail === "viewportbin" && state !== "normal") return context.style.bg("normal");
  return row && rowColor(row, state, context);
}

/** Whether a box takes the `bg` colour. In a pixmap it does so even if the style has a `bg_pixmap`. */
export function fillsPlainly(state: State, { style, offscreen }: DrawContext): boolean {
  return offscreen || style.bgPixmap(state) === undefined;
}

function looksEqual(a: Color, b: Color): boolean {
  return a.red >> 8 === b.red >> 8 && a.green >> 8 === b.green >> 8 && a.blue >> 8 === b.blue >> 8;
}

/**
 * Undefined where the box takes the `bg_pixmap`. GTK cannot tell another of the style's colours from `bg` if the two are equal on
 * the screen, so an entry or a row can take it too. A colour that was shaded, or set by a style property, never does.
 */
function fillOf(call: PaintCall, context: DrawContext): Color | undefined {
  const { style } = context;
  const color = specialColor(call, context) ?? (fillsPlainly(call.state, context) ? style.bg(call.state) : undefined);
  if (!color || fillsPlainly(call.state, context) || !looksEqual(color, style.bg(call.state))) return color;
  return [style.base(call.state), style.base("active"), style.bg("normal")].includes(color) ? undefined : color;
}

export const drawFlatBox: Draw<"flat_box"> = (call, context) => {
  const { canvas } = context;
  const color = fillOf(call, context);
  if (!color) {
    context.background(call.state, call.rect);
    return;
  }
  canvas.fillRect(call.rect, color);
  if (call.detail === "tooltip") drawPixels(canvas, (pen) => pen.outline(BLACK, call.rect));
};

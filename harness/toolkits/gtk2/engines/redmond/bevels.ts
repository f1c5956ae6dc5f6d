import type { Color } from "../../../../base/color/color.ts";
import { shadeColor } from "../../../../base/color/shade.ts";
import { inset, type Rect } from "../../../../base/geometry/rect.ts";
import type { State } from "../../../../model/state.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import type { Style } from "../../style/style.ts";
import type { DrawContext } from "../engine.ts";
import { closest } from "../kit/ancestry.ts";
import { isInFieldCombo } from "../kit/combos.ts";
import { drawEdging, type Edging } from "../kit/edging.ts";
import { drawChecker } from "../kit/marks.ts";
import { grown } from "../kit/sides.ts";
import { trailingSide } from "../kit/surroundings.ts";

/** `deep` is the engine's black: a very dark shade of `bg`. */
export type Shade = "light" | "bg" | "dark" | "deep";
type Ring = readonly [upper: Shade, lower: Shade];

const UP: Ring = ["light", "dark"];
const DOWN: Ring = ["dark", "light"];

/** From the outside in. */
const BEVELS = {
  none: [],
  thinUp: [UP],
  thinDown: [DOWN],
  raised: [
    ["light", "deep"],
    ["bg", "dark"],
  ],
  soft: [["bg", "deep"], UP],
  sunken: [DOWN, ["deep", "bg"]],
  flat: [["dark", "dark"]],
  black: [["deep", "deep"]],
  "etched-in": [DOWN, UP],
  "etched-out": [UP, DOWN],
} satisfies Record<string, readonly Ring[]>;

type Bevel = keyof typeof BEVELS;
type Shadowed = Pick<PaintCall<"box">, "rect" | "state" | "shadow" | "detail">;

const SOFT = new Set<string | undefined>([
  "hscrollbar",
  "vscrollbar",
  "slider",
  "spinbutton_up",
  "spinbutton_down",
  "menu",
]);

export function shadeOf(style: Style, state: State, name: Shade): Color {
  return name === "deep" ? shadeColor(style.bg(state), 0.3) : style[name](state);
}

export function edgingOf(style: Style, state: State, [upper, lower]: Ring): Edging {
  return [shadeOf(style, state, upper), shadeOf(style, state, lower)];
}

export function drawRings({ canvas, style }: DrawContext, box: Rect, state: State, bevel: Bevel): void {
  const last = bevel.startsWith("etched") ? "upper" : "lower";
  BEVELS[bevel].forEach((ring: Ring, depth) => {
    drawEdging(canvas, inset(box, depth), edgingOf(style, state, ring), last);
  });
}

/** A `bg_pixmap` is tiled from the corner of the box, and `<parent>` is ignored. */
export function fillFace(context: DrawContext, box: Rect, state: State): void {
  const { canvas, style, window } = context;
  const image = style.bgPixmap(state)?.value;
  if (image === undefined || image === "<parent>") canvas.fillRect(box, style.bg(state));
  else
    canvas.translate(box.x - window.x, box.y - window.y, () =>
      context.background(state, { ...box, x: window.x, y: window.y }),
    );
}

export function fillHatched(context: DrawContext, box: Rect, state: State): void {
  context.canvas.fillRect(box, context.style.bg(state));
  drawChecker(context, box, context.style.light(state));
}

function isThin(detail: string | undefined, { parent }: PaintedWidget): boolean {
  return detail === "frame" || (detail === "button" && closest(parent, "GtkToolbar", "GtkHandleBox") !== undefined);
}

function raisedBevel(detail: string | undefined, widget: PaintedWidget): Bevel {
  if (SOFT.has(detail) || (detail === "button" && isInFieldCombo(widget))) return "soft";
  return isThin(detail, widget) ? "thinUp" : "raised";
}

function sunkenBevel(detail: string | undefined, widget: PaintedWidget): Bevel {
  if (detail === "buttondefault") return "black";
  if (detail === "hscrollbar" || detail === "vscrollbar" || (detail === "button" && widget.hasDefault)) return "flat";
  return widget.isA("GtkStatusbar") || isThin(detail, widget) ? "thinDown" : "sunken";
}

export function drawShadow({ rect: box, state, shadow, detail }: Shadowed, context: DrawContext): void {
  const { widget } = context;
  const isField = detail === "entry" || detail === "frame";
  if (shadow === "out") drawRings(context, box, state, raisedBevel(detail, widget));
  else if (shadow !== "in") drawRings(context, box, state, shadow);
  // A field is open towards the button at its end.
  else if (isField && (widget.isA("GtkSpinButton") || isInFieldCombo(widget)))
    drawRings(context, grown(box, trailingSide(widget), 2), state, "sunken");
  else drawRings(context, box, state, sunkenBevel(detail, widget));
}

import { toRgba } from "../../../../base/color/color.ts";
import { inset } from "../../../../base/geometry/rect.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { playsRole } from "../kit/hints.ts";
import { OPPOSITE } from "../kit/notebooks.ts";
import { ALL_CORNERS, CORNERS_AT, type Corners, roundedRect } from "../kit/shapes.ts";
import { grown } from "../kit/sides.ts";
import { trailingSide } from "../kit/surroundings.ts";
import { type Boxed, drawButton, drawDefaultGlow } from "./buttons.ts";
import { BORDER, drawPlate, over, rounding, veil } from "./plate.ts";

type Part = (call: Boxed, context: DrawContext) => void;

/** The opacity of the border of troughs, menus and toolbars. */
const FAINT = 0.21;

/** A box is filled, and a shadow is only its border. */
function drawUsual(
  call: Boxed,
  context: DrawContext,
  opacity: number,
  corners = ALL_CORNERS,
  edgeState = call.state,
): void {
  const { style } = context;
  const fill = call.function === "box" ? toRgba(style.bg(call.state)) : undefined;
  drawPlate(context, call.rect, { edge: veil(style, style.fg(edgeState), opacity), fill, corners });
}

function drawFlat(call: Boxed, context: DrawContext, rect = call.rect): void {
  context.inherited({ ...call, function: "flat_box", rect });
}

function drawOther(call: Boxed, context: DrawContext, corners: Corners = ALL_CORNERS): void {
  if (call.shadow !== "none") drawUsual(call, context, BORDER, corners);
  else if (call.function === "box") drawFlat(call, context);
}

function trough(filled: boolean): Part {
  return (call, context) => {
    if (call.function !== "box") return;
    const { canvas, style } = context;
    const [ground, fg] = [toRgba(style.bg("normal")), style.fg(call.state === "active" ? "normal" : call.state)];
    const fill = filled ? toRgba(style.bg("selected")) : over(veil(style, fg, 0.15), ground);
    canvas.fillRect(call.rect, ground);
    drawPlate(context, call.rect, { edge: veil(style, fg, FAINT), fill });
  };
}

function hasButtonBeside(context: DrawContext): boolean {
  return playsRole(context, "spinbutton") || playsRole(context, "comboboxentry");
}

const drawEntry: Part = ({ rect: box, state }, context) => {
  const { canvas, style, widget } = context;
  canvas.fillRect(box, style.bg("normal"));
  drawPlate(context, hasButtonBeside(context) ? grown(box, trailingSide(widget), 2) : box, {
    edge: veil(style, style.fg(state), BORDER),
    fill: toRgba(style.base(state)),
  });
};

const drawSpinHalf: Part = (call, context) =>
  drawFlat(call, context, grown(inset(call.rect, 1, 0), call.detail === "spinbutton_up" ? "top" : "bottom", -1));

/** Details, with spaces between them, and what draws them. */
const PARTS: Record<string, Part> = {
  "button togglebutton optionmenu": drawButton,
  "buttondefault togglebuttondefault": drawDefaultGlow,
  "trough trough-upper": trough(false),
  "trough-lower trough-fill-level trough-fill-level-full": trough(true),
  "slider stepper hscrollbar vscrollbar": (call, context) => drawUsual(call, context, 0.5),
  "spinbutton_up spinbutton_down": drawSpinHalf,
  spinbutton: (call, context) => drawOther(call, context, CORNERS_AT[trailingSide(context.widget)]),
  entry: drawEntry,
  menuitem: (call, context) => drawUsual(call, context, BORDER, ALL_CORNERS, "normal"),
  menubar(call, context) {
    if (call.shadow !== "none") drawUsual(call, context, 0.07);
  },
  "menu toolbar handlebox_bin dockitem dockitem_bin"(call, context) {
    if (call.function === "box") drawUsual(call, context, FAINT);
  },
};

const BY_DETAIL = new Map<string | undefined, Part>(
  Object.entries(PARTS).flatMap(([details, part]) => details.split(" ").map((detail) => [detail, part] as const)),
);

export const drawBox: Part = (call, context) => (BY_DETAIL.get(call.detail) ?? drawOther)(call, context);

export const drawFocus: Draw<"focus"> = (call, context) => {
  const { canvas, style, widget } = context;
  if (call.detail !== "entry") {
    context.inherited(call);
    return;
  }
  const corners = hasButtonBeside(context) ? CORNERS_AT[OPPOSITE[trailingSide(widget)]] : ALL_CORNERS;
  canvas.stroke(roundedRect(inset(call.rect, 1), rounding(style), corners), style.bg("selected"), { width: 2 });
};

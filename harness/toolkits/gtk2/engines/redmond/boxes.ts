import { half } from "../../../../base/geometry/numbers.ts";
import { inset, rect } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { isAnyOf } from "../kit/ancestry.ts";
import { dropDownPlaces, isDropDownButton, isInFieldCombo } from "../kit/combos.ts";
import { drawInto } from "../kit/orient.ts";
import { resting } from "../kit/surroundings.ts";
import { drawBar } from "./bars.ts";
import { drawRings, drawShadow, fillFace, fillHatched } from "./bevels.ts";
import { drawComboButton, drawSpinHalf } from "./fields.ts";
import { drawEmbossedArrow, drawEtchedLine } from "./marks.ts";

type Boxed = PaintCall<"box" | "slider">;
type Part = (call: Boxed, context: DrawContext) => void;

const BARS = ["toolbar", "menubar", "dockitem", "dockitem_bin", "handlebox", "handlebox_bin"];

const drawPlain: Part = (call, context) => {
  if (call.shadow === "in" && context.widget.isA("GtkToggleButton")) fillHatched(context, call.rect, "normal");
  else fillFace(context, call.rect, call.state);
  drawShadow(call, context);
};

const drawScaleTrough: Part = ({ rect: box, state }, context) => {
  fillFace(context, box, "normal");
  drawInto(context.canvas, box, { transpose: !context.widget.isA("GtkHScale") }, ({ width, height }) =>
    drawRings(context, rect(0, half(height) - 1, width, 4), state, "sunken"),
  );
};

const drawMenubarItem: Part = ({ rect: box, state }, context) => {
  fillFace(context, box, resting(state));
  drawRings(context, box, resting(state), "thinUp");
};

function partFor(detail: string, widget: PaintedWidget): Part {
  if (detail === "trough" && widget.isA("GtkScrollbar"))
    return (call, context) => fillHatched(context, call.rect, call.state);
  if (detail === "trough" && widget.isA("GtkScale")) return drawScaleTrough;
  if (BARS.includes(detail)) return drawBar;
  if (detail === "menuitem" && isAnyOf(widget.parent, "GtkMenuBar")) return drawMenubarItem;
  if (detail === "bar" && widget.isA("GtkProgressBar"))
    return (call, context) => fillFace(context, call.rect, "selected");
  if (detail === "button" && isInFieldCombo(widget)) return drawComboButton;
  return detail === "spinbutton_up" || detail === "spinbutton_down" ? drawSpinHalf : drawPlain;
}

const drawDropDown: Part = ({ rect: box, state, shadow }, context) => {
  const { divider, arrow } = dropDownPlaces(context, box);
  const { y, height } = inset(box, context.style.ythickness + 1);
  const push = Number(shadow === "in");
  drawEtchedLine(context, rect(divider, y, 0, height - 1), resting(state), true);
  drawEmbossedArrow(context, { ...arrow, x: arrow.x - 1 + push, y: arrow.y + push }, "down", resting(state));
};

export const drawBox: Part = (call, context) => {
  partFor(call.detail ?? "", context.widget)(call, context);
  if (isDropDownButton(call, context.widget)) drawDropDown(call, context);
};

export const drawSlider: Draw<"slider"> = (call, context) =>
  drawBox(call.detail === "hscale" || call.detail === "vscale" ? { ...call, shadow: "out" } : call, context);

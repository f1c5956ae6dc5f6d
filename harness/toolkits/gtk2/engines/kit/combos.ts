import { half } from "../../../../base/geometry/numbers.ts";
import { type Border, type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import type { DrawContext } from "../engine.ts";
import { closest } from "./ancestry.ts";

// How the engines of gtk-engines tell the kinds of combo box apart, and where they put a drop-down arrow.

type Subject = Pick<DrawContext, "style" | "widget">;

const INDICATOR: Size = { width: 9, height: 5 };
const SPACING: Border = { left: 7, right: 5, top: 2, bottom: 2 };

export function isListCombo(widget: PaintedWidget | undefined): boolean {
  return widget?.isA("GtkComboBox") === true && widget.style.flag("appears-as-list");
}

export function isInEntryCombo({ parent }: PaintedWidget): boolean {
  return closest(parent, "GtkComboBoxEntry") !== undefined;
}

/** Whether it lies, at any depth, in a combo box that looks like a field with a button beside it. */
export function isInFieldCombo(widget: PaintedWidget): boolean {
  return isInEntryCombo(widget) || isListCombo(closest(widget.parent, "GtkComboBox"));
}

/** Whether it lies, at any depth, in a combo box that looks like one button. */
export function isInMenuCombo(widget: PaintedWidget): boolean {
  return closest(widget.parent, "GtkComboBox") !== undefined && !isInFieldCombo(widget);
}

export function isDropDownButton({ detail }: PaintCall, widget: PaintedWidget): boolean {
  return detail === "optionmenu" || (detail === "button" && isInMenuCombo(widget));
}

/** The arrow's size, the room beyond it, and all the room that it takes from the button's end. */
export function dropDownMetrics({ style, widget }: Subject): { size: Size; margin: number; reach: number } {
  const given = widget.isA("GtkOptionMenu");
  const size = (given && style.size("indicator-size")) || INDICATOR;
  const { left, right } = (given && style.border("indicator-spacing")) || SPACING;
  return { size, margin: right, reach: size.width + left + right };
}

/** The column of the line before a drop-down button's arrow, and the box of that arrow. */
export function dropDownPlaces(subject: Subject, box: Rect): { divider: number; arrow: Rect } {
  const { size, margin, reach } = dropDownMetrics(subject);
  const [{ xthickness }, rtl] = [subject.style, subject.widget.direction === "rtl"];
  const x = box.x + (rtl ? margin + xthickness : box.width - size.width - margin - xthickness);
  return {
    divider: box.x + (rtl ? reach : box.width - reach - xthickness),
    arrow: rect(x, box.y + half(box.height - size.height) + 1, size.width, size.height),
  };
}

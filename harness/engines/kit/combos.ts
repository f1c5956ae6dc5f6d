import type { PaintedWidget } from "../../paint/painted-widget.ts";
import { closest } from "./ancestry.ts";

export function isListCombo(widget: PaintedWidget | undefined): boolean {
  return widget?.isA("GtkComboBox") === true && widget.style.flag("appears-as-list");
}

/** Whether it lies, at any depth, in a combo box that looks like a field with a button beside it. */
export function isInFieldCombo({ parent }: PaintedWidget): boolean {
  return closest(parent, "GtkCombo", "GtkComboBoxEntry") !== undefined || isListCombo(closest(parent, "GtkComboBox"));
}

/** Whether it lies, at any depth, in a combo box that pops up a menu. */
export function isInMenuCombo({ parent }: PaintedWidget): boolean {
  const combo = closest(parent, "GtkComboBox");
  return combo !== undefined && !isListCombo(combo);
}

import type { Color } from "../../../../base/color/color.ts";
import type { Point } from "../../../../base/geometry/rect.ts";
import type { State } from "../../../../model/state.ts";
import type { ProgressOrientation, Side } from "../../paint/enums.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import type { DrawContext } from "../engine.ts";
import { closest, isAnyOf } from "./ancestry.ts";

// What engines find out about the place of the widget that they draw for.

function paintsBackground(widget: PaintedWidget): boolean {
  if (widget.hasWindow) return true;
  if (widget.isA("GtkToolbar")) return widget.style.choice("shadow-type") !== "none";
  const notebook = widget.isA("GtkNotebook") ? widget.facts.notebook : undefined;
  return Boolean(notebook?.showTabs && notebook.showBorder);
}

/** The colour behind a widget, or undefined for a toplevel. */
export function colorBehind({ parent }: PaintedWidget): Color | undefined {
  if (!parent) return undefined;
  return paintsBackground(parent) ? parent.style.bg(parent.state) : colorBehind(parent);
}

/** The side on which a line of the widget's text ends. */
export function trailingSide({ direction }: PaintedWidget): Side {
  return direction === "rtl" ? "left" : "right";
}

/** Insensitive, or else normal. */
export function resting(state: State): State {
  return state === "insensitive" ? state : "normal";
}

/** An entry paints its frame as `normal` whatever its state is. */
export function entryState(widget: PaintedWidget, given: State): State {
  return given === "normal" && widget.isA("GtkEntry") ? widget.state : given;
}

/** Whether this is the entry or the button of a combo box that has both. A GtkComboBox with `has-entry` is not seen. */
export function isComboEntryPart({ parent }: PaintedWidget): boolean {
  return isAnyOf(parent, "GtkComboBoxEntry", "GtkCombo");
}

/** Whether it lies, at any depth, in a combo box that is not a GtkComboBoxEntry. */
export function isInPlainCombo(widget: PaintedWidget): boolean {
  return closest(widget, "GtkComboBox") !== undefined && closest(widget, "GtkComboBoxEntry") === undefined;
}

/** Whether it is the line between the text and the arrow in a combo box's button. */
export function isComboSeparator({ parent }: PaintedWidget): boolean {
  const button = parent?.parent;
  return isAnyOf(parent, "GtkHBox") && isAnyOf(button, "GtkToggleButton") && isAnyOf(button?.parent, "GtkComboBox");
}

export function isColumnHeader({ parent }: PaintedWidget): boolean {
  return isAnyOf(parent, "GtkTreeView", "GtkCList");
}

/** Where a header is among the visible columns. `first` and `last` follow the model's order, not the screen's. */
export function headerPlace(header: PaintedWidget): { first: boolean; last: boolean; resizable: boolean } {
  const columns = header.parent?.facts.columns ?? [];
  const index = columns.findIndex((column) => column.header === header);
  return { first: index <= 0, last: index === columns.length - 1, resizable: columns[index]?.resizable ?? true };
}

/** Whether a toolbar is drawn from the very corner of its window. */
export function isTopmostToolbar({ widget, window }: Pick<DrawContext, "widget" | "window">, at: Point): boolean {
  return widget.isA("GtkToolbar") && [at, widget.allocation].every(({ x, y }) => x === window.x && y === window.y);
}

const MIRRORED: Partial<Record<ProgressOrientation, ProgressOrientation>> = {
  "left-to-right": "right-to-left",
  "right-to-left": "left-to-right",
};

/** The way that a progress bar, or a cell that shows progress, grows on the screen. */
export function progressGrowth(widget: PaintedWidget): ProgressOrientation {
  const given = (widget.isA("GtkProgressBar") && widget.facts.progress?.orientation) || "left-to-right";
  return (widget.direction === "rtl" && MIRRORED[given]) || given;
}

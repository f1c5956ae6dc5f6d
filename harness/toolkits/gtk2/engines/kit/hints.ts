import type { PaintedWidget } from "../../paint/painted-widget.ts";
import { stringOption } from "../../rc/options.ts";
import type { DrawContext } from "../engine.ts";
import { isAnyOf } from "./ancestry.ts";
import { isInFieldCombo, isListCombo } from "./combos.ts";
import { isColumnHeader } from "./surroundings.ts";

/** The option by which a theme tells an engine of gtk-engines what a widget is. */
export const HINT = stringOption("hint");

const ofClass = (type: string) => (widget: PaintedWidget) => widget.isA(type);

/** Each value of `hint`, and how a widget is recognised when its style gives no hint at all. */
const GUESSES = {
  treeview: ({ parent }) => isAnyOf(parent, "GtkTreeView"),
  "treeview-header": (widget) => widget.isA("GtkButton") && isColumnHeader(widget),
  statusbar: ofClass("GtkStatusbar"),
  comboboxentry: isInFieldCombo,
  spinbutton: ofClass("GtkSpinButton"),
  scale: ofClass("GtkScale"),
  hscale: ofClass("GtkHScale"),
  vscale: ofClass("GtkVScale"),
  scrollbar: ofClass("GtkScrollbar"),
  hscrollbar: ofClass("GtkHScrollbar"),
  vscrollbar: ofClass("GtkVScrollbar"),
  progressbar: ofClass("GtkProgressBar"),
  menubar: (widget) => widget.isA("GtkMenuBar") || isAnyOf(widget.parent, "GtkMenuBar"),
} satisfies Record<string, (widget: PaintedWidget) => boolean>;

type Role = keyof typeof GUESSES;

const SPECIAL_CASES: Partial<Record<Role, readonly string[]>> = {
  treeview: ["treeview-header"],
  scale: ["hscale", "vscale"],
  scrollbar: ["hscrollbar", "vscrollbar"],
};

/** Whether the engine takes the widget for this kind of thing. */
export function playsRole({ style, widget }: Pick<DrawContext, "style" | "widget">, role: Role): boolean {
  if (role === "comboboxentry" && isListCombo(widget)) return true;
  const hint = style.option(HINT);
  if (hint === undefined) return GUESSES[role](widget);
  return hint === role || SPECIAL_CASES[role]?.includes(hint) === true;
}

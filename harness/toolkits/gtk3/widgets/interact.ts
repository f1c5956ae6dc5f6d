import type { Interaction } from "../../../model/object-spec.ts";
import { STATE } from "../css/node.ts";
import type { Widget } from "./widget.ts";
import type { WidgetState } from "./widget-state.ts";
import type { Window } from "./windows/window.ts";

function canBeDefault({ props }: WidgetState): boolean {
  return props.flag("can-default", false);
}

/**
 * A button that has the focus takes the default from the window's default button. A scene may focus several widgets to
 * show them side by side, which no real window can; then none does.
 */
function markDefault(widgets: readonly Widget[], focused: readonly WidgetState[]): void {
  const [only, ...others] = focused;
  const takes =
    only &&
    others.length === 0 &&
    only.props.flag("receives-default", only.isA("GtkButton") && !only.isA("GtkCheckButton"));
  const chosen = takes ? [only] : widgets.filter(({ props }) => props.flag("has-default", false));
  for (const widget of chosen.filter(canBeDefault)) widget.addClass("default");
}

/** Gives widgets their focus, default and pointer states, in that order. */
export function interact(
  toplevel: Window,
  interactions: readonly (readonly [Widget, Interaction])[],
  backdrop: boolean,
): void {
  for (const [widget, { state }] of interactions) if (state === "insensitive") widget.props.set("sensitive", false);
  const chosen = toplevel
    .descendants()
    .findLast(({ props }) => props.flag("has-focus", false) || props.flag("is-focus", false));
  if (!toplevel.isPopup) (chosen ?? toplevel).receiveFirstFocus();
  const focusing = interactions.filter(([, { focused }]) => focused);
  toplevel.setState(STATE.focus, focusing.length > 0);
  markDefault(
    toplevel.descendants(),
    focusing.flatMap(([widget]) => widget.focus() ?? []),
  );
  for (const [widget, { state, part }] of interactions) if (state === "prelight") widget.hover(part);
  for (const [widget, { state, part }] of interactions) {
    if (state === "active") widget.press(part);
    else if (state === "selected") widget.setState(STATE.selected);
  }
  toplevel.setState(STATE.backdrop, backdrop);
  toplevel.refresh();
}

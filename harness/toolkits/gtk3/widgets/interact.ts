import type { Interaction } from "../../../model/object-spec.ts";
import { STATE, type StyleNode } from "../css/node.ts";
import type { Widget } from "./widget.ts";
import type { WidgetState } from "./widget-state.ts";
import type { Window } from "./windows/window.ts";

function markDefault(widget: WidgetState, isDefault: boolean): void {
  if (widget.props.flag("can-default", false)) widget.node.setClass("default", isDefault);
}

/**
 * A button that has the focus takes the default from the window's default button. A scene may focus several widgets to
 * show them side by side, which no real window can; then none does.
 */
function moveDefault(widgets: readonly Widget[], focused: readonly WidgetState[]): void {
  const [only, ...others] = focused;
  const takes =
    only &&
    others.length === 0 &&
    only.props.flag("receives-default", only.isA("GtkButton") && !only.isA("GtkCheckButton"));
  if (takes) for (const widget of widgets) markDefault(widget, widget === only);
}

function statesUnder(node: StyleNode): string {
  return `${node.state} ${node.children.map(statesUnder).join(" ")}`;
}

/**
 * Opens the window, and then gives widgets their focus and pointer states. As on a desktop, the window takes its size
 * before those, and they can only make it grow.
 */
export function interact(
  toplevel: Window,
  interactions: readonly (readonly [Widget, Interaction])[],
  backdrop: boolean,
): void {
  for (const [widget, { state }] of interactions) if (state === "insensitive") widget.props.set("sensitive", false);
  const focusing = interactions.filter(([, { focused }]) => focused);
  const defaults = toplevel.context.objects.widgets.filter(({ props }) => props.flag("has-default", false));
  // As with the focus, a typed scene may show several side by side. In a GtkBuilder file the last one wins.
  for (const widget of defaults.filter((each) => each === defaults.at(-1) || !each.props.position("")))
    markDefault(widget, true);
  toplevel.refresh();
  toplevel.open();
  toplevel.context.styles.markOpened(toplevel.node);
  const opened = statesUnder(toplevel.node);
  const chosen = toplevel
    .descendants()
    .findLast(({ props }) => props.flag("has-focus", false) || props.flag("is-focus", false));
  if (!toplevel.isPopup) (chosen ?? toplevel).receiveFirstFocus();
  toplevel.setState(STATE.focus, focusing.length > 0);
  moveDefault(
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
  if (interactions.length > 0 || statesUnder(toplevel.node) !== opened) {
    for (const widget of toplevel.context.objects.widgets) widget.forgetSize();
  }
  toplevel.layOut();
}

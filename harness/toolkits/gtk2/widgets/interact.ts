import type { Interaction } from "../../../model/object-spec.ts";
import type { Widget } from "./widget.ts";

function receivesDefault(widget: Widget): boolean {
  return widget.props.flag("receives-default", widget.isA("GtkButton") && !widget.isA("GtkCheckButton"));
}

/**
 * A button that has the focus takes the default from the window's default button. A scene may focus several widgets to
 * show them side by side, which no real window can; then none does.
 */
function moveDefault(toplevel: Widget, focused: readonly Widget[]): void {
  const [only, ...others] = focused;
  if (!only || others.length > 0 || !receivesDefault(only)) return;
  for (const widget of toplevel.descendants()) widget.hasDefault = widget === only && widget.canDefault;
}

/** Gives widgets their default, focus and pointer states, in that order. */
export function interact(toplevel: Widget, interactions: readonly (readonly [Widget, Interaction])[]): void {
  for (const widget of toplevel.descendants()) {
    widget.hasDefault ||= widget.canDefault && widget.props.flag("has-default", false);
  }
  for (const [widget, { state }] of interactions) if (state === "insensitive") widget.setState(state);
  moveDefault(
    toplevel,
    interactions.flatMap(([widget, { focused }]) => (focused && widget.focus()) || []),
  );
  for (const [widget, { state, part }] of interactions) if (state === "prelight") widget.hover(part);
  for (const [widget, { state, part }] of interactions) {
    if (state === "active") widget.press(part);
    else if (state === "selected") widget.setState(state);
  }
}

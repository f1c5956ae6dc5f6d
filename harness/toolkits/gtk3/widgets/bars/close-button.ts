import type { Widget } from "../widget.ts";
import type { Values } from "../widget-tree.ts";

/** The button that `show-close-button` shows in an info bar or a search bar. */
export function closeButton(bar: Widget, values: Values = {}): Widget {
  const button = bar.make("GtkButton", {
    relief: "none",
    visible: bar.props.flag("show-close-button", false),
    ...values,
  });
  button.add(bar.make("GtkImage", { "icon-name": "window-close-symbolic" }));
  return button.addClass("close");
}

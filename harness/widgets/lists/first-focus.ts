import { half } from "../../geometry/numbers.ts";
import type { Widget } from "../widget.ts";

function inTabOrder({ children, isRtl }: Widget): Widget[] {
  const down = ({ allocation }: Widget): number => allocation.y + half(allocation.height);
  const across = ({ allocation }: Widget): number => (allocation.x + half(allocation.width)) * (isRtl ? -1 : 1);
  return children.toSorted((a, b) => down(a) - down(b) || across(a) - across(b));
}

/** A scrolled window or a pane offers the focus to its content before it takes it itself. */
function defersToContent(widget: Widget): boolean {
  const isBareNotebook = widget.isA("GtkNotebook") && !widget.props.flag("show-tabs", true);
  return isBareNotebook || widget.isA("GtkScrolledWindow") || widget.isA("GtkPaned");
}

function firstTabStop(widget: Widget): Widget | undefined {
  if (!widget.isMapped || !widget.isSensitive) return undefined;
  if (widget.canFocus && !defersToContent(widget)) return widget;
  for (const child of inTabOrder(widget)) {
    const stop = firstTabStop(child);
    if (stop) return stop;
  }
  return widget.canFocus && widget.isA("GtkScrolledWindow") ? widget : undefined;
}

/** The widget that gets the focus when its window is first shown. Ask once the window is laid out. */
export function firstFocused(toplevel: Widget): Widget | undefined {
  const asksForFocus = ({ props, canFocus }: Widget): boolean =>
    canFocus && (props.flag("has-focus", false) || props.flag("is-focus", false));
  return toplevel.descendants().findLast(asksForFocus) ?? firstTabStop(toplevel);
}

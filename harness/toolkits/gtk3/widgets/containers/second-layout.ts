import type { Widget } from "../widget.ts";

/** The longhands that change a node's size, or how far its drawing reaches. */
const EXTENT =
  /^(?:margin-|padding-|min-|border-.*-width|font-size|-gtk-dpi|outline-(?:style|width|offset)|-gtk-icon-transform)|shadow$/;
const TEXT = /^(?:color$|font-|letter-spacing|text-decoration-)|caret-color$/;

function isAtRest(widget: Widget): boolean {
  const { styles } = widget.context;
  if (styles.hasChanged(widget.node, EXTENT)) return false;
  if (widget.type === "GtkBox") return widget.visibleChildren.every(isAtRest);
  return widget.isA("GtkLabel") ? !styles.hasChanged(widget.node, TEXT) : widget.isA("GtkImage");
}

/** A window hides its mnemonics as it opens, which lays out all labels again. */
export function hasMnemonics(widget: Widget): boolean {
  return widget.outermost.descendants().some((each) => each.isA("GtkLabel") && each.props.flag("use-underline", false));
}

/**
 * Whether GTK lays a container out again after its window has opened. Children other than labels, images and boxes have many
 * reasons to ask for that, and are taken to.
 */
export function hasSecondLayout(container: Widget): boolean {
  const { context, node, visibleChildren } = container;
  if ([node, ...node.children].some((each) => context.styles.hasChanged(each, EXTENT))) return true;
  return !visibleChildren.every(isAtRest) || hasMnemonics(container);
}

// How each of GTK's containers takes one child, as a program would give it.
import { node, type WidgetNode, type WidgetProps } from "../../common/scene/define.ts";
import * as gtk from "../scene/index.ts";
import { GTK_CLASSES } from "../style/properties.ts";

/** A widget, with the class of GTK's that it is or derives from. */
export interface Part {
  readonly node: WidgetNode<string>;
  readonly base: string;
}

/** Containers that make their children themselves. */
const CLOSED =
  `GtkTreeView GtkIconView GtkTextView GtkComboBox GtkCombo GtkOptionMenu GtkToolButton GtkSeparatorToolItem
  GtkSeparatorMenuItem GtkTearoffMenuItem GtkFontButton GtkColorButton GtkScaleButton GtkLinkButton GtkFileChooserButton
  GtkMessageDialog GtkAssistant`.split(/\s+/);
const SCROLLING = ["GtkViewport", "GtkTreeView", "GtkIconView", "GtkTextView", "GtkLayout"];
/** Shows some of a window's own background around its child. */
const MARGIN = 4;

export function isA(type: string, ...ancestors: readonly string[]): boolean {
  return ancestors.some((ancestor) => GTK_CLASSES.isA(type, ancestor));
}

export function canHold(base: string): boolean {
  return isA(base, "GtkContainer") && !isA(base, ...CLOSED);
}

function part(node: WidgetNode<string>): Part {
  return { node, base: node.object.type };
}

function inside(type: string, child: Part, props: object = {}): Part {
  return part(node(type, props, [child.node]));
}

/** The child, in the widgets that GTK demands between it and a parent of this class. */
function adapted(base: string, child: Part): Part {
  if (isA(base, "GtkMenuShell")) return isA(child.base, "GtkMenuItem") ? child : hold("GtkMenuItem", child);
  if (isA(base, "GtkToolbar")) return isA(child.base, "GtkToolItem") ? child : hold("GtkToolItem", child);
  if (isA(child.base, "GtkMenuItem")) return adapted(base, hold("GtkMenuBar", child));
  if (isA(child.base, "GtkToolItem")) return adapted(base, hold("GtkToolbar", child));
  if (isA(base, "GtkScrolledWindow") && !isA(child.base, ...SCROLLING)) return inside("GtkViewport", child);
  return child;
}

function notebookOf(child: Part, props: WidgetProps): WidgetNode {
  const content = (): WidgetNode => gtk.label({ label: "Page" });
  const widget = child.node as WidgetNode;
  // A label in a notebook is nearly always a tab's.
  const pages = isA(child.base, "GtkLabel")
    ? [
        { tab: widget, content: content() },
        { tab: "Two", content: content() },
      ]
    : [{ tab: "Tab", content: widget }];
  return gtk.notebook(props, ...pages);
}

function holding(base: string, child: Part, props: WidgetProps): WidgetNode<string> {
  const widget = child.node as WidgetNode;
  const plain = (more: object = {}): WidgetNode => node(base, { ...more, ...props }, [widget]);
  if (isA(base, "GtkDialog")) return gtk.dialog(props, widget);
  if (isA(base, "GtkWindow")) return plain({ borderWidth: MARGIN });
  if (isA(base, "GtkNotebook")) return notebookOf(child, props);
  if (isA(base, "GtkInfoBar")) return gtk.infoBar(props, widget);
  if (isA(base, "GtkComboBoxEntry")) return node(base, props, [{ ...widget, internal: "entry" }]);
  if (isA(base, "GtkFrame") && isA(child.base, "GtkLabel")) {
    return gtk.frame({ label: widget, ...props }, gtk.alignment({ heightRequest: 12 }));
  }
  if (isA(base, "GtkToolbar")) return plain({ showArrow: false });
  if (isA(base, "GtkExpander")) return plain({ label: "More", expanded: true });
  if (isA(base, "GtkLayout")) return plain({ widthRequest: 120, heightRequest: 48 });
  if (isA(base, "GtkStatusbar")) return plain({ message: "Status", widthRequest: 170 });
  if (isA(base, "GtkScrolledWindow")) return plain({ hscrollbarPolicy: "never", vscrollbarPolicy: "never" });
  return plain();
}

/** A widget of the class `base` with `child` in it. */
export function hold(base: string, child: Part, props: WidgetProps = {}): Part {
  return { node: holding(base, adapted(base, child), props), base };
}

/** A child with room around it, so that its parent's background shows. */
export function withMargin(child: Part): Part {
  return isA(child.base, ...SCROLLING, "GtkMenuItem", "GtkToolItem")
    ? child
    : inside("GtkHBox", child, { borderWidth: MARGIN });
}

/** The widget as the root of a scene. */
export function asRoot(top: Part): Part {
  if (isA(top.base, "GtkWindow", "GtkMenu")) return top;
  return hold(isA(top.base, "GtkMenuItem") ? "GtkMenu" : "GtkWindow", top);
}

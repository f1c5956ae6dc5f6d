import { type Point, translate } from "../../../base/geometry/rect.ts";
import type { StyleNode } from "../css/node.ts";
import type { PrintedValue, Styles } from "../css/style.ts";
import type { SheetError } from "../theme/theme.ts";
import type { Widget } from "../widgets/widget.ts";
import { styleClasses } from "../widgets/widget-tree.ts";
import type { Window } from "../widgets/windows/window.ts";

interface WidgetDescription {
  readonly rect: readonly number[];
  readonly id: string | null;
  readonly type: string;
}

interface NodeDescription {
  readonly depth: number;
  readonly node: string;
  readonly style: Readonly<Record<string, PrintedValue>>;
}

/** What `render --json` writes. */
export interface ShotDescription {
  /** The mapped widgets, parents first. */
  readonly widgets: readonly WidgetDescription[];
  /** The visible CSS nodes, parents first. */
  readonly nodes: readonly NodeDescription[];
  readonly errors: readonly SheetError[];
}

/**
 * An entry or a file-chooser button asks for its style as it joins a window, which styles its ancestors and the siblings
 * before any of them too. GtkBuilder adds the classes of `<style>` only after that.
 */
function lateClasses(window: Window): Map<StyleNode, string[]> {
  const widgets = [window, ...window.descendants()];
  const early = new Set(
    widgets.filter((widget) => widget.isA("GtkEntry") || widget.isA("GtkFileChooserButton")).map(({ node }) => node),
  );
  for (const { parent, place } of early) for (const node of [parent, place.previous]) if (node) early.add(node);
  return new Map(widgets.filter(({ node }) => early.has(node)).map(({ node, tags }) => [node, styleClasses(tags)]));
}

function describeNodes(window: Window, styles: Styles): NodeDescription[] {
  const late = lateClasses(window);
  const describe = (node: StyleNode, depth: number): NodeDescription[] => {
    if (!node.visible) return [];
    const below = node.children.flatMap((child) => describe(child, depth + 1));
    return [{ depth, node: String(node), style: styles.print(node, late.get(node)) }, ...below];
  };
  return describe(window.node, 0);
}

/** A widget that never got a place, as in a closed expander, lies at (-1, -1) of its GdkWindow, which starts at `origin`. */
function describeWidgets(widget: Widget, origin: Point): WidgetDescription[] {
  if (!widget.isMapped) return [];
  const { allocation, assigned, id = null, type } = widget;
  const { x, y, width, height } = assigned ? allocation : translate(allocation, origin.x, origin.y);
  const opensWindow = widget.hasWindow || widget.isA("GtkPaned");
  const originOf = (child: Widget): Point => (opensWindow ? (child.assigned ?? { x, y }) : origin);
  return [
    { rect: [x, y, width, height], id, type },
    ...widget.listedChildren.flatMap((child) => describeWidgets(child, originOf(child))),
  ];
}

/** GTK counts places from where the window's own margins would put it. */
export function describeWindow(window: Window, styles: Styles): Omit<ShotDescription, "errors"> {
  const { x, y } = window.offset;
  const widgets = describeWidgets(window, window.allocation).map((widget, index) =>
    index === 0 ? widget : { ...widget, rect: widget.rect.map((value, at) => value - ([x, y][at] ?? 0)) },
  );
  return { widgets, nodes: describeNodes(window, styles) };
}

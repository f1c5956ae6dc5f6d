import type { StyleNode } from "../css/node.ts";
import type { PrintedValue, Styles } from "../css/style.ts";
import type { SheetError } from "../theme/theme.ts";
import type { Widget } from "../widgets/widget.ts";
import type { Shot } from "./types.ts";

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

function describeNodes(styles: Styles, node: StyleNode, depth: number): NodeDescription[] {
  if (!node.visible) return [];
  const below = node.children.flatMap((child) => describeNodes(styles, child, depth + 1));
  return [{ depth, node: String(node), style: styles.print(node) }, ...below];
}

function describeWidgets(widget: Widget): WidgetDescription[] {
  if (!widget.isMapped) return [];
  const {
    allocation: { x, y, width, height },
    id = null,
    type,
  } = widget;
  return [{ rect: [x, y, width, height], id, type }, ...widget.listedChildren.flatMap(describeWidgets)];
}

export function describeShot({ window, styles, theme }: Shot): ShotDescription {
  return { widgets: describeWidgets(window), nodes: describeNodes(styles, window.node, 0), errors: theme.errors };
}

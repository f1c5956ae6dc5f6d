import { remember } from "../../../base/cache/remember.ts";
import type { Rect } from "../../../base/geometry/rect.ts";
import type { StyleNode } from "../css/node.ts";
import type { Style } from "../css/style.ts";
import { drawBackground, drawBorder, type PaintTarget } from "../paint/index.ts";
import type { Widget } from "./widget.ts";

/** How a part without a node of its own, such as a cell or a calendar's day, differs from its widget's node. */
export interface Variant {
  readonly name?: string;
  readonly classes?: readonly string[];
  readonly state?: number;
}

const copies = new WeakMap<Widget, { readonly of: Style; readonly nodes: Map<string, StyleNode> }>();

export function withClass(variant: Variant, name: string): Variant {
  return { ...variant, classes: [...(variant.classes ?? []), name] };
}

/** The style of such a part. It matches as a child of the widget's node. */
export function savedStyle(widget: Widget, { name, classes = [], state = widget.node.state }: Variant): Style {
  const { style } = widget;
  const known = copies.get(widget);
  const kept = known?.of === style ? known : { of: style, nodes: new Map<string, StyleNode>() };
  copies.set(widget, kept);
  const node = remember(kept.nodes, `${name} ${state} ${classes}`, () => {
    const copy = widget.node.saved();
    copy.name = name ?? copy.name;
    copy.state = state;
    for (const added of classes) copy.setClass(added);
    return copy;
  });
  return widget.context.styles.of(node);
}

/** A background with its border, for a part that is no CSS box. */
export function drawFramed(target: PaintTarget, style: Style, box: Rect): void {
  drawBackground(target, style, box);
  drawBorder(target, style, box);
}

// GTK 3's CSS nodes as the elements of a neutral shot.
import { type Rect, rect } from "../../../base/geometry/rect.ts";
import { styleSection } from "../../../model/entry.ts";
import type { ShotElement } from "../../../model/shot.ts";
import type { StyleNode } from "../css/node.ts";
import type { Styles } from "../css/style.ts";
import type { Widget } from "../widgets/widget.ts";

export function scaled({ x, y, width, height }: Rect, scale: number): Rect {
  return rect(x * scale, y * scale, width * scale, height * scale);
}

/** A node and all under it, parents first. `describe` says what only the node's widget or box knows. */
export function elementsUnder(
  root: StyleNode,
  styles: Styles,
  describe: (node: StyleNode) => Pick<ShotElement, "type" | "rect" | "ownRect" | "isShown">,
): ShotElement[] {
  const elements: ShotElement[] = [];
  const visit = (node: StyleNode, parent?: ShotElement): void => {
    const [name = "", ...states] = String(node).split(":");
    const reads = styles.readsOf(node);
    const element: ShotElement = {
      ...describe(node),
      path: parent ? `${parent.path} > ${node.name}` : node.name,
      classPath: parent ? `${parent.classPath} > ${name}` : name,
      state: states.join(" "),
      reads,
      sections: () => styles.selectorsOf(node).map(({ text }) => styleSection(text)),
      dependencies: () => [...reads.map(({ origin }) => origin), ...styles.selectorsOf(node)],
    };
    elements.push(element);
    for (const child of node.children) visit(child, element);
  };
  visit(root);
  return elements;
}

/** Each node under `window`, parents first. A part of a widget has the whole widget's rectangle. */
export function elementsOf(window: Widget, styles: Styles, scale: number): ShotElement[] {
  const widgets = new Map(window.descendants().map((widget) => [widget.node, widget]));
  const ownerOf = (node: StyleNode | undefined): Widget =>
    node ? (widgets.get(node) ?? ownerOf(node.parent)) : window;
  return elementsUnder(window.node, styles, (node) => {
    const owner = ownerOf(node);
    return {
      type: owner.node === node ? owner.type : node.name,
      rect: scaled(owner.allocation, scale),
      ownRect: owner.node === node ? undefined : scaled(node.drawnAt ?? rect(0, 0, 0, 0), scale),
      isShown: node.visible && owner.isMapped,
    };
  });
}

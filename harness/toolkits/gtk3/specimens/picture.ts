import { type Rect, rect, type Size } from "../../../base/geometry/rect.ts";
import type { Variant } from "../../../model/render.ts";
import type { StyleNode } from "../css/node.ts";
import type { Compound } from "../css/selector.ts";
import { drawOutline, type PaintTarget } from "../paint/index.ts";
import type { WidgetContext } from "../widgets/context.ts";
import { boxesOf, naturalSize } from "./boxes.ts";
import { withOwners } from "./owners.ts";
import { graftWidget } from "./real-widget.ts";
import { type Tree, treeFor } from "./tree.ts";

/** A larger window is squeezed into this, and cut off. */
export const LARGEST_PICTURE: Size = { width: 162, height: 96 };

/** A small window that is laid out. */
export interface Picture {
  readonly root: StyleNode;
  readonly box: Rect;
  draw(target: PaintTarget): void;
}

/** The tree of a card, with the selector that it was made for. */
export function cardTreeFor(written: Compound, variant: Variant): { selector: Compound; tree: Tree } | undefined {
  for (const selector of [withOwners(written), written]) {
    const tree = treeFor(selector, variant);
    if (tree) return { selector, tree };
  }
  return undefined;
}

/** `properties` are those that the selector's rules set. Undefined if no tree matches. */
export function pictureOf(
  written: Compound,
  properties: readonly string[],
  context: WidgetContext,
  variant: Variant,
): Picture | undefined {
  const { selector, tree } = cardTreeFor(written, variant) ?? {};
  if (!selector || !tree) return undefined;
  const showsIcon = properties.some((name) => name.startsWith("-gtk-icon-"));
  // Only marks, arrows and spinners draw an icon's source, and a plain box does so for any other node.
  const needsBox = properties.includes("-gtk-icon-source") && !/^(check|radio|arrow|spinner)$/.test(tree.styled.name);
  const real = needsBox ? undefined : graftWidget(selector, tree, { environment: context, showsIcon });
  const styled = real?.styled ?? tree.styled;
  const window = boxesOf(tree, context, properties, real?.widget);
  const { width, height } = naturalSize(window);
  const box = rect(0, 0, Math.min(width, LARGEST_PICTURE.width), Math.min(height, LARGEST_PICTURE.height));
  window.allocate(box);
  return {
    root: tree.root,
    box,
    draw(target) {
      window.draw(target);
      // GTK draws an outline only for the keyboard's focus, which would also bring in the rules for `:focus`.
      const hasOutline = properties.some((name) => name.includes("outline"));
      if (hasOutline && styled.drawnAt) drawOutline(target, context.styles.of(styled), styled.drawnAt);
    },
  };
}

import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { type Rect, rect, type Size } from "../../../base/geometry/rect.ts";
import type { Variant } from "../../../model/render.ts";
import type { StyleNode } from "../css/node.ts";
import { Reader } from "../css/reader.ts";
import { type Compound, readSelector } from "../css/selector.ts";
import type { WidgetContext } from "../widgets/context.ts";
import type { Part } from "../widgets/css-box.ts";
import { boxesOf, naturalSize, needsPlainBox } from "./boxes.ts";
import { graftWidget } from "./real-widget.ts";
import { treeFor } from "./tree.ts";

/** A larger window is squeezed into this, and cut off. */
export const LARGEST_PICTURE: Size = { width: 132, height: 96 };

/** A small window that is laid out. */
export interface Picture {
  readonly window: Part;
  readonly box: Rect;
  /** The node that the selector matches. */
  readonly styled: StyleNode;
}

/** The text may come from a baseline, and then be anything. */
function parseSelector(text: string): Compound | undefined {
  try {
    return new Reader(`${text} {`, "<specimen>", () => {}).attempt(readSelector);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** `properties` are those that the selector's rules set. Undefined if no tree matches. */
export function pictureOf(
  text: string,
  properties: readonly string[],
  context: WidgetContext,
  variant: Variant,
): Picture | undefined {
  const selector = parseSelector(text);
  const tree = selector && treeFor(selector, variant);
  if (!selector || !tree) return undefined;
  const styled = tree.nodes.at(-1) ?? tree.root;
  const real = needsPlainBox(styled, properties) ? undefined : graftWidget(selector, tree, context);
  const window = boxesOf(tree, context, properties, real?.widget);
  const { width, height } = naturalSize(window);
  const box = rect(0, 0, Math.min(width, LARGEST_PICTURE.width), Math.min(height, LARGEST_PICTURE.height));
  window.allocate(box);
  return { window, box, styled: real?.styled ?? styled };
}

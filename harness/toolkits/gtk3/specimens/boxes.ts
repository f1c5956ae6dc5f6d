// Draws a tree of nodes as plain CSS boxes, each around its children. The innermost hold a text, an icon or nothing.
import { half, largest, sum } from "../../../base/geometry/numbers.ts";
import { type Rect, rect, type Size } from "../../../base/geometry/rect.ts";
import type { StyleNode } from "../css/node.ts";
import type { Style } from "../css/style.ts";
import {
  type BuiltinIcon,
  drawIcon,
  drawIconSource,
  drawText,
  drawWithOpacity,
  type PaintTarget,
} from "../paint/index.ts";
import type { WidgetContext } from "../widgets/context.ts";
import { type Content, CssBox, type Part } from "../widgets/css-box.ts";
import { fontOf, styleSpans } from "../widgets/font.ts";
import { ANY_SIZE, exactly, type Orientation } from "../widgets/measure.ts";
import type { Widget } from "../widgets/widget.ts";
import { SAMPLE_ICON, SAMPLE_TEXT } from "./samples.ts";
import type { Tree } from "./tree.ts";

const ICON: Size = { width: 16, height: 16 };
/** Between a window's edge and its content: room for shadows and outlines. */
const WINDOW_PADDING = 8;
const BUILTIN_ICONS: ReadonlyMap<string, BuiltinIcon> = new Map([
  ["check", "check"],
  ["radio", "radio"],
  ["arrow", "arrow-down"],
  ["spinner", "spinner"],
] as const);
/** GTK's nodes that never hold text. */
const BLANK = /^(separator|trough|slider|highlight|fill|progress|block|indicator|border|decoration|(over|under)shoot)$/;

export function naturalSize(part: Part): Size {
  const width = part.measure("horizontal").natural;
  return { width, height: part.measure("vertical", width).natural };
}

function centred({ width, height }: Size, area: Rect): Rect {
  return rect(area.x + half(area.width - width), area.y + half(area.height - height), width, height);
}

function ofSize({ width, height }: Size, draw?: Content["draw"]): Content {
  return { measure: (orientation) => exactly(orientation === "horizontal" ? width : height), ...(draw && { draw }) };
}

/** Parts from left to right. One that asks for more room than there is gets what is left. */
function inRow(parts: readonly Part[], padding: number): Content {
  const sized = parts.map((part) => ({ part, ...naturalSize(part) }));
  const width = sum(sized.map((each) => each.width)) + 2 * padding;
  return {
    ...ofSize({ width, height: largest(sized.map(({ height }) => height)) + 2 * padding }, (target) => {
      for (const part of parts) part.draw(target);
    }),
    place(area) {
      let x = area.x + padding;
      for (const { part, width, height } of sized) {
        const room = Math.max(1, Math.min(width, area.x + area.width - padding - x));
        part.allocate(rect(x, area.y + padding, room, Math.max(1, Math.min(height, area.height - 2 * padding))));
        x += room;
      }
    },
  };
}

function iconContent(context: WidgetContext, style: Style): Content {
  const icon = context.icons.named(style, SAMPLE_ICON, { size: ICON.width, direction: "ltr" });
  return ofSize(icon, (target, area) => {
    const { x, y } = centred(icon, area);
    drawIcon(target, style, icon, x, y);
  });
}

function textContent(context: WidgetContext, style: Style): Content {
  const request = { text: SAMPLE_TEXT, spans: styleSpans(style, SAMPLE_TEXT), font: fontOf(style) };
  const layout = context.typesetter(style.get("-gtk-dpi")).layout({ direction: "ltr", ...request });
  return ofSize({ width: layout.pixels.width + 8, height: layout.pixels.height + 4 }, (target, area) => {
    const { x, y } = centred(layout.pixels, area);
    drawText(target, style, layout, x, y);
  });
}

/** An icon, and a text in the room that it leaves. */
function sideBySide(icon: Content, text: Content): Content {
  const lengthOf = (orientation: Orientation): number => text.measure?.(orientation, ANY_SIZE).natural ?? 0;
  const size = { width: ICON.width + lengthOf("horizontal"), height: Math.max(ICON.height, lengthOf("vertical")) };
  return ofSize(size, (target, area) => {
    icon.draw?.(target, { ...area, width: ICON.width });
    text.draw?.(target, { ...area, x: area.x + ICON.width, width: area.width - ICON.width });
  });
}

/** `properties` are those that the specimen is there to show on this node. */
function leafContent(context: WidgetContext, node: StyleNode, properties: readonly string[]): Content {
  const style = context.styles.of(node);
  const builtin = BUILTIN_ICONS.get(node.name);
  if (builtin || properties.includes("-gtk-icon-source")) {
    return ofSize(ICON, (target, area) => drawIconSource(target, style, area, builtin));
  }
  if (node.name === "image") return iconContent(context, style);
  if (BLANK.test(node.name)) return ofSize({ width: 32, height: 12 });
  const text = textContent(context, style);
  return properties.some((name) => name.startsWith("-gtk-icon-"))
    ? sideBySide(iconContent(context, style), text)
    : text;
}

class PlainBox extends CssBox {
  override draw(target: PaintTarget): void {
    drawWithOpacity(target, this.style, () => super.draw(target));
  }
}

/** The tree's window. Siblings that are there only to be counted are not drawn. */
export function boxesOf(tree: Tree, context: WidgetContext, properties: readonly string[], widget?: Widget): Part {
  const partOf = (node: StyleNode): Part => {
    if (widget && node === widget.node) return widget;
    const own = node === tree.styled ? properties : [];
    const children = node.children.filter((child) => child === widget?.node || tree.nodes.includes(child)).map(partOf);
    const content =
      children.length > 0 ? inRow(children, node.parent ? 0 : WINDOW_PADDING) : leafContent(context, node, own);
    return new PlainBox(context, node, content);
  };
  return partOf(tree.root);
}

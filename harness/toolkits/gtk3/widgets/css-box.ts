import { half } from "../../../base/geometry/numbers.ts";
import { atLeast, type Border, insetBy, isEmpty, type Rect, rect } from "../../../base/geometry/rect.ts";
import type { StyleNode } from "../css/node.ts";
import { WIDTHS } from "../css/sides.ts";
import type { Style } from "../css/style.ts";
import { drawBackground, drawBorder, drawOutline, type PaintTarget } from "../paint/index.ts";
import type { WidgetContext } from "./context.ts";
import {
  ANY_SIZE,
  addBorders,
  bothSides,
  extentOf,
  type Measure,
  NOTHING,
  type Orientation,
  opposite,
} from "./measure.ts";

/** What a widget and a CSS box have in common: each can be measured, given a place and drawn. */
export interface Part {
  readonly node: StyleNode;
  readonly visible: boolean;
  measure(orientation: Orientation, forSize?: number): Measure;
  /** `baseline` counts from the top of `area`. */
  allocate(area: Rect, baseline?: number): void;
  draw(target: PaintTarget): void;
}

/** What lies inside a CSS box's padding. */
export interface Content {
  measure?(orientation: Orientation, forSize: number): Measure;
  place?(area: Rect, baseline: number | undefined): void;
  draw?(target: PaintTarget, area: Rect): void;
  /** Whether the box's outline is drawn, as a sign of the focus. */
  outlined?(): boolean;
}

/** Layout drops a length's fraction, but a length under one pixel counts as one. */
export function wholePixels(length: number): number {
  return length < 1 ? Math.ceil(length) | 0 : Math.floor(length);
}

function sidesOf(style: Style, kind: keyof typeof WIDTHS, round: (length: number) => number): Border {
  const { left, right, top, bottom } = WIDTHS[kind];
  return {
    left: round(style.get(left)),
    right: round(style.get(right)),
    top: round(style.get(top)),
    bottom: round(style.get(bottom)),
  };
}

function marginOf(style: Style): Border {
  return sidesOf(style, "margin", wholePixels);
}

export function borderOf(style: Style): Border {
  return sidesOf(style, "border", wholePixels);
}

export function paddingOf(style: Style): Border {
  return sidesOf(style, "padding", wholePixels);
}

/** A border as widgets without a CSS box read it: each side is rounded. */
export function roundedSides(style: Style, kind: keyof typeof WIDTHS): Border {
  return sidesOf(style, kind, Math.round);
}

/** A node laid out by the CSS box model: margin, border, padding and a minimum size around some content. */
export class CssBox implements Part {
  readonly node: StyleNode;
  marginBox: Rect = rect(0, 0, 0, 0);
  protected readonly context: WidgetContext;
  protected content: Content;
  #edges: { readonly style: Style; readonly all: Border } | undefined;

  constructor(context: WidgetContext, node: StyleNode, content: Content = {}) {
    this.context = context;
    this.node = node;
    this.content = content;
  }

  get style(): Style {
    return this.context.styles.of(this.node);
  }

  get visible(): boolean {
    return this.node.visible;
  }

  /** Margin, border and padding together. */
  get edges(): Border {
    const { style } = this;
    if (this.#edges?.style !== style) {
      this.#edges = { style, all: addBorders(marginOf(style), borderOf(style), paddingOf(style)) };
    }
    return this.#edges.all;
  }

  get borderBox(): Rect {
    return atLeast(insetBy(this.marginBox, marginOf(this.style)), 0);
  }

  get contentBox(): Rect {
    return atLeast(insetBy(this.marginBox, this.edges), 0);
  }

  measure(orientation: Orientation, forSize: number = ANY_SIZE): Measure {
    if (!this.visible) return NOTHING;
    const { edges } = this;
    const room = forSize < 0 ? ANY_SIZE : Math.max(0, forSize - bothSides(edges, opposite(orientation)));
    const inner = this.content.measure?.(orientation, room) ?? NOTHING;
    const least = Math.ceil(this.style.get(orientation === "horizontal" ? "min-width" : "min-height"));
    const size = extentOf((kind) => Math.max(0, Math.max(inner[kind], least) + bothSides(edges, orientation)));
    const { baseline } = inner;
    if (!baseline || orientation === "horizontal") return size;
    const lowered = extentOf((kind) =>
      Math.max(0, baseline[kind] + half(Math.max(0, least - inner[kind])) + edges.top),
    );
    return { ...size, baseline: lowered };
  }

  allocate(area: Rect, baseline?: number): void {
    if (!this.visible) return;
    this.marginBox = area;
    this.node.allocatedAt = area;
    this.content.place?.(this.contentBox, baseline === undefined ? undefined : baseline - this.edges.top);
  }

  draw(target: PaintTarget): void {
    if (!this.visible) return;
    const { style, borderBox, contentBox } = this;
    this.node.drawnAt = borderBox;
    drawBackground(target, style, borderBox);
    drawBorder(target, style, borderBox);
    if (isEmpty(contentBox)) return;
    this.content.draw?.(target, contentBox);
    if (this.content.outlined?.()) drawOutline(target, style, borderBox);
  }
}

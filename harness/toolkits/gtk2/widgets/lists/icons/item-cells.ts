import { largest, sum } from "../../../../../base/geometry/numbers.ts";
import { inset, mirror, type Rect, rect } from "../../../../../base/geometry/rect.ts";
import { objectSpec } from "../../../../../model/object-spec.ts";
import type { Row } from "../../../../common/lists/model.ts";
import type { Cell } from "../cells/cell.ts";
import { CellRenderer } from "../cells/renderer.ts";
import type { ScrollingView } from "../scrolling-view.ts";

export interface ItemCell {
  readonly cell: Cell;
  readonly area: Rect;
  /** The content, which a focus ring goes round. */
  readonly bounds: Rect;
}

export interface ItemShape {
  /** Whether the cells are stacked, and not side by side. */
  readonly isUpright: boolean;
  readonly padding: number;
  readonly spacing: number;
}

/** The cell that `pixbuf-column` stands for. */
export function pictureRenderer({ props }: ScrollingView, { isUpright }: ItemShape): CellRenderer | undefined {
  const pixbuf = props.int("pixbuf-column", -1);
  const alignment = isUpright ? { xalign: 0.5, yalign: 1 } : { xalign: 0, yalign: 0 };
  return pixbuf < 0
    ? undefined
    : new CellRenderer(objectSpec("GtkCellRendererPixbuf", alignment), { bindings: { pixbuf } });
}

/** The cell that `text-column` or `markup-column` stands for, wrapped to `width` unless that is -1. */
export function captionRenderer(
  { props }: ScrollingView,
  { isUpright }: ItemShape,
  width: number,
): CellRenderer | undefined {
  const [markup, text] = [props.int("markup-column", -1), props.int("text-column", -1)];
  if (markup < 0 && text < 0) return undefined;
  const alignment = isUpright ? "center" : "left";
  const values = { alignment, "wrap-mode": "word-char", "wrap-width": width, width, xalign: 0, yalign: 0 };
  return new CellRenderer(objectSpec("GtkCellRendererText", values), { bindings: markup < 0 ? { text } : { markup } });
}

/** Lays out the cells of an icon view's items. */
export class ItemCells {
  readonly #view: ScrollingView;
  readonly #renderers: readonly CellRenderer[];
  readonly #shape: ItemShape;

  constructor(view: ScrollingView, renderers: readonly (CellRenderer | undefined)[], shape: ItemShape) {
    this.#view = view;
    this.#renderers = renderers.filter((renderer) => renderer !== undefined);
    this.#shape = shape;
  }

  #cells(row: Row): Cell[] {
    return this.#renderers.map((renderer) => renderer.cell(this.#view, this.#view.model, row));
  }

  #stacked(lengths: readonly number[], isAlongStack: boolean): number {
    const { spacing, padding } = this.#shape;
    return 2 * padding + (isAlongStack ? sum(lengths) + Math.max(0, lengths.length - 1) * spacing : largest(lengths));
  }

  width(row: Row): number {
    const widths = this.#cells(row).flatMap((cell) => (cell.visible ? cell.size.width : []));
    return this.#stacked(widths, !this.#shape.isUpright);
  }

  /** Items in one row line up, so each of their cells is as tall as the tallest of its kind. */
  cellHeights(rows: readonly Row[]): number[] {
    const items = rows.map((row) => this.#cells(row).map((cell) => (cell.visible ? cell.size.height : 0)));
    return this.#renderers.map((_, index) => largest(items.map((heights) => heights[index] ?? 0)));
  }

  height(cellHeights: readonly number[]): number {
    return this.#stacked(cellHeights, this.#shape.isUpright);
  }

  place(row: Row, item: Rect, cellHeights: readonly number[]): ItemCell[] {
    const { isUpright, padding, spacing } = this.#shape;
    const room = inset(item, padding);
    let { x, y } = room;
    return this.#cells(row).flatMap((cell, index) => {
      if (!cell.visible) return [];
      const area = isUpright
        ? rect(x, y, room.width, cellHeights[index] ?? 0)
        : rect(x, y, cell.size.width, room.height);
      if (isUpright) y += area.height + spacing;
      else x += area.width + spacing;
      const bounds = cell.boundsIn(area);
      if (isUpright || !this.#view.isRtl) return { cell, area, bounds };
      const mirrored = mirror(bounds, item);
      return { cell, area: { ...area, x: area.x + mirrored.x - bounds.x }, bounds: mirrored };
    });
  }
}

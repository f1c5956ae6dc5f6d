import { div, largest } from "../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../base/geometry/rect.ts";
import type { Properties } from "../builder/properties.ts";

interface GridItem {
  readonly packing: Properties;
  readonly visible: boolean;
}

/** The columns and rows that an item was attached to, if it was. */
function attachedCell({ packing }: GridItem): Rect | undefined {
  const edge = (side: string): number => packing.int(`${side}-attach`, -1);
  const [left, right, top, bottom] = [edge("left"), edge("right"), edge("top"), edge("bottom")];
  if (Math.min(left, right, top, bottom) < 0) return undefined;
  if (right <= left) packing.refuse("right-attach", "greater than left-attach");
  if (bottom <= top) packing.refuse("bottom-attach", "greater than top-attach");
  return rect(left, top, right - left, bottom - top);
}

function firstFreeRow(from: number, taken: readonly Rect[]): number {
  return taken.reduce((row, { y, height }) => (y <= row ? Math.max(row, y + height) : row), from);
}

/** A menu's items in columns and rows. Each item that is not attached to cells takes a whole free row. */
export class MenuGrid<Item extends GridItem> {
  readonly columns: number;
  /** For the visible items, counted in columns and rows. */
  readonly #cells = new Map<Item, Rect>();

  constructor(items: readonly Item[]) {
    const attached = items.map(attachedCell);
    const taken = attached.filter((cell) => cell !== undefined).sort((a, b) => a.y - b.y);
    this.columns = Math.max(1, largest(taken.map(({ x, width }) => x + width)));
    let nextRow = 0;
    items.forEach((item, index) => {
      const cell = attached[index] ?? rect(0, firstFreeRow(nextRow, taken), this.columns, 1);
      if (!attached[index]) nextRow = cell.y + 1;
      if (item.visible) this.#cells.set(item, cell);
    });
  }

  columnWidth(widthOf: (item: Item) => number): number {
    return largest([...this.#cells].map(([item, cell]) => div(widthOf(item), cell.width)));
  }

  /** The height of each row that has an item. One that spans rows gives its share of height to the first of them only. */
  rowHeights(heightOf: (item: Item, columns: number) => number): Map<number, number> {
    const heights = new Map<number, number>();
    for (const [item, { y, width, height }] of this.#cells) {
      heights.set(y, Math.max(div(heightOf(item, width), height), heights.get(y) ?? 0));
    }
    return heights;
  }

  /** Each item's rectangle in pixels, from the grid's corner. */
  pixels(columnWidth: number, rowHeights: ReadonlyMap<number, number>): [Item, Rect][] {
    const edges = new Set([...this.#cells.values()].flatMap(({ y, height }) => [y, y + height]));
    const tops = new Map<number, number>();
    let offset = 0;
    for (const row of [...edges].sort((a, b) => a - b)) {
      tops.set(row, offset);
      offset += rowHeights.get(row) ?? 0;
    }
    const top = (row: number): number => tops.get(row) ?? 0;
    return [...this.#cells].map(([item, { x, y, width, height }]) => [
      item,
      rect(x * columnWidth, top(y), width * columnWidth, top(y + height) - top(y)),
    ]);
  }
}

import { div, largest, sum } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { MenuItem } from "./menu-item.ts";

/** The columns and rows that an item was attached to, if it was. */
function attachedCell({ packing }: MenuItem): Rect | undefined {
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
export class MenuGrid {
  readonly columns: number;
  /** For the visible items, counted in columns and rows. */
  readonly #cells = new Map<MenuItem, Rect>();
  readonly #rowHeights = new Map<number, number>();

  constructor(items: readonly MenuItem[]) {
    const attached = items.map(attachedCell);
    const taken = attached.filter((cell) => cell !== undefined).sort((a, b) => a.y - b.y);
    this.columns = Math.max(1, largest(taken.map(({ x, width }) => x + width)));
    let nextRow = 0;
    items.forEach((item, index) => {
      const cell = attached[index] ?? rect(0, firstFreeRow(nextRow, taken), this.columns, 1);
      if (!attached[index]) nextRow = cell.y + 1;
      if (item.visible) this.#put(item, cell);
    });
  }

  /** An item that spans rows gives its share of height to the first of them only. */
  #put(item: MenuItem, cell: Rect): void {
    const height = div(Math.max(item.request.height, item.toggleRequest), cell.height);
    this.#cells.set(item, cell);
    this.#rowHeights.set(cell.y, Math.max(height, this.#rowHeights.get(cell.y) ?? 0));
  }

  get columnWidth(): number {
    return largest([...this.#cells].map(([item, cell]) => div(item.request.width, cell.width)));
  }

  get height(): number {
    return sum([...this.#rowHeights.values()]);
  }

  /** Each item's rectangle in pixels, from the grid's corner. */
  pixels(columnWidth: number): [MenuItem, Rect][] {
    const edges = new Set([...this.#cells.values()].flatMap(({ y, height }) => [y, y + height]));
    const tops = new Map<number, number>();
    let offset = 0;
    for (const row of [...edges].sort((a, b) => a - b)) {
      tops.set(row, offset);
      offset += this.#rowHeights.get(row) ?? 0;
    }
    const top = (row: number): number => tops.get(row) ?? 0;
    return [...this.#cells].map(([item, { x, y, width, height }]) => [
      item,
      rect(x * columnWidth, top(y), width * columnWidth, top(y + height) - top(y)),
    ]);
  }
}

import { div } from "../../../../../base/geometry/numbers.ts";
import type { Size } from "../../../../../base/geometry/rect.ts";

export interface GridSettings {
  readonly margin: number;
  readonly columnSpacing: number;
  /** The room for the focus ring on each side of an item. */
  readonly ring: number;
  /** An item wider than this spans several columns. */
  readonly columnWidth: number;
  /** Items in a row; with none, as many as fit in `room`. */
  readonly columns: number;
  readonly room: number;
  readonly isRtl: boolean;
}

export interface Slot<Item> {
  readonly item: Item;
  readonly x: number;
  readonly width: number;
}

export interface GridRow<Item> {
  readonly slots: Slot<Item>[];
  /** The width that the row needs, margins included. */
  reach: number;
}

/** Breaks items into rows. From right to left, each row is mirrored in the widest row so far, as in GTK. */
export function breakRows<Item extends Pick<Size, "width">>(
  items: readonly Item[],
  grid: GridSettings,
): GridRow<Item>[] {
  const { columnWidth, columnSpacing, ring } = grid;
  const edge = grid.margin + ring;
  const rows: GridRow<Item>[] = [];
  let taken = 0;
  for (const item of items) {
    const span = 1 + div(item.width - 1, columnWidth + columnSpacing);
    const width = span * columnWidth + (span - 1) * columnSpacing;
    let row = rows.at(-1);
    if (!row || (grid.columns > 0 ? taken >= grid.columns : row.reach + width > grid.room)) {
      row = { slots: [], reach: 2 * edge };
      rows.push(row);
      taken = 0;
    }
    row.slots.push({ item, x: row.reach - edge, width });
    row.reach += width + columnSpacing + 2 * ring;
    taken += span;
  }
  if (!grid.isRtl) return rows;
  let widest = 0;
  return rows.map(({ slots, reach }) => {
    widest = Math.max(widest, reach);
    return { reach, slots: slots.map((slot) => ({ ...slot, x: widest - slot.width - slot.x })) };
  });
}

import { sum } from "../../../base/geometry/numbers.ts";

/** One item of a toolbar, along the toolbar's length. */
export interface RowItem {
  readonly length: number;
  readonly expands: boolean;
  readonly overflowsToMenu: boolean;
}

/** Whether any item that does not fit would be found in the overflow menu. */
export function needsArrow(items: readonly RowItem[], room: number): boolean {
  let end = 0;
  return items.some(({ length, overflowsToMenu }) => {
    end += length;
    return end > room && overflowsToMenu;
  });
}

/** Spare room goes to the items that expand, up to `most()` for each. The earlier ones get what does not divide. */
function expanded(items: readonly RowItem[], spare: number, most: () => number): number[] {
  let [left, sharers] = [spare, items.filter(({ expands }) => expands).length];
  return items.map(({ length, expands }) => {
    if (!expands) return length;
    const extra = Math.min(Math.ceil(left / sharers--), most());
    left -= extra;
    return length + extra;
  });
}

/** The lengths of the leading items that fit in `room`. */
export function fittedLengths(items: readonly RowItem[], room: number, mostExtra: () => number): number[] {
  const lengths = items.map(({ length }) => length);
  if (sum(lengths) <= room) return expanded(items, room - sum(lengths), mostExtra);
  let end = 0;
  return lengths.filter((length) => {
    end += length;
    return end <= room;
  });
}

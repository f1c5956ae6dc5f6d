// How a box shares its length among its children.
import { div, half, sum } from "../../../../base/geometry/numbers.ts";
import { type Extent, evenShare, towardsNatural } from "../measure.ts";
import type { Widget } from "../widget.ts";

/** A visible child, with its packing and the length that it asks for. */
export interface Item {
  readonly widget: Widget;
  readonly atEnd: boolean;
  readonly expands: boolean;
  readonly fills: boolean;
  readonly padding: number;
  readonly extent: Extent;
}

/** A child's place along the box, from the box's start. */
export interface Slot {
  readonly widget: Widget;
  readonly offset: number;
  readonly size: number;
}

export interface Spacing {
  readonly spacing: number;
  readonly homogeneous: boolean;
}

/** An item with the length that it gets, and that of its cell, which holds its padding too. */
interface Cell {
  readonly item: Item;
  readonly size: number;
  readonly length: number;
}

function lengthOf(items: readonly Item[], kind: keyof Extent): number {
  return sum(items.map(({ extent, padding }) => extent[kind] + 2 * padding));
}

function cellOf(item: Item, unfilled: number, length: number): Cell {
  return { item, length, size: item.fills ? Math.max(1, length - 2 * item.padding) : unfilled };
}

/** Pixels that are left over go first to the items at the start. */
function inPackingOrder<T extends Item>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => Number(a.atEnd) - Number(b.atEnd));
}

/** Natural sizes come first, and what remains of `spare` goes to the items that expand. */
function unevenCells(items: readonly Item[], spare: number): Cell[] {
  const { sizes, left } = towardsNatural(
    items.map(({ extent }) => extent),
    spare,
  );
  const expanding = inPackingOrder(items).filter(({ expands }) => expands);
  return items.map((item, index) => {
    const size = sizes[index] ?? 0;
    const extra = item.expands ? evenShare(left, expanding.length, expanding.indexOf(item)) : 0;
    return cellOf(item, size, size + 2 * item.padding + extra);
  });
}

/**
 * Lines cells up from both ends. `free` is the stretch that they leave between them. With `fromEnd`, each item's
 * place in its cell is counted from the cell's end.
 */
function lineUp(
  cells: readonly Cell[],
  length: number,
  spacing: number,
  fromEnd = false,
): { slots: Slot[]; free: [number, number] } {
  let [start, end] = [0, length];
  const slots = cells.map(({ item, size, length: taken }) => {
    const from = item.atEnd ? end - taken : start;
    if (item.atEnd) end -= taken + spacing;
    else start += taken + spacing;
    const inset = item.fills ? item.padding : half(taken - size);
    return { widget: item.widget, size, offset: from + (fromEnd ? taken - size - inset : inset) };
  });
  return { slots, free: [start, end] };
}

export function shareLength(items: readonly Item[], length: number, { spacing, homogeneous }: Spacing): Slot[] {
  const room = length - (items.length - 1) * spacing;
  const cells = homogeneous
    ? inPackingOrder(items).map((item, index) =>
        cellOf(item, item.extent.minimum, evenShare(room, items.length, index)),
      )
    : unevenCells(items, room - lengthOf(items, "minimum"));
  return lineUp(cells, length, spacing).slots;
}

/** As `shareLength`, with one more child that stays in the middle unless the others push it aside. */
export function shareAroundCenter(
  items: readonly Item[],
  center: Item,
  length: number,
  { spacing, homogeneous }: Spacing,
  isMirrored: boolean,
): Slot[] {
  const sides = [items.filter(({ atEnd }) => !atEnd), items.filter(({ atEnd }) => atEnd)];
  const need = (side: readonly Item[], kind: keyof Extent): number => lengthOf(side, kind) + side.length * spacing;
  const wanted = center.widget.packing.flag("expand", false)
    ? length - 2 * Math.max(...sides.map((side) => need(side, "natural")))
    : Math.min(center.extent.natural, length - need(items, "minimum"));
  const size = Math.max(wanted, center.extent.minimum);
  const sideRoom = half(length - size);
  const even = Math.min(...sides.map((side) => (side.length ? div(sideRoom - side.length * spacing, side.length) : 0)));
  const cells = sides.flatMap((side) =>
    homogeneous
      ? side.map((item) => cellOf(item, item.extent.minimum, even))
      : unevenCells(side, Math.min(sideRoom - need(side, "minimum"), length - size - need(items, "minimum"))),
  );
  const { slots, free } = lineUp(cells, length, spacing, isMirrored);
  // Odd pixels lie on the right in either direction, and the children on the left push first.
  const [middle, least, most] = [isMirrored ? length - size - sideRoom : sideRoom, free[0], free[1] - size];
  const offset = isMirrored ? Math.min(Math.max(middle, least), most) : Math.max(Math.min(middle, most), least);
  return [...slots, { widget: center.widget, offset, size }];
}

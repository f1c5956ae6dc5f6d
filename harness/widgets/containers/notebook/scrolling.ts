/** The tabs from `start` up to `end`, and the room that they leave over. */
export interface TabRange {
  start: number;
  end: number;
  spare: number;
}

/** Grows from the current tab: back to `anchor`, then forwards, then further back, until a tab does not fit. */
function grow(lengths: readonly number[], room: number, current: number, anchor: number): TabRange {
  const range = { start: current, end: current, spare: room };
  const take = (index: number): boolean => {
    const length = lengths[index] ?? 0;
    if (length > range.spare) return false;
    range.spare -= length;
    range.start = Math.min(range.start, index);
    range.end = Math.max(range.end, index + 1);
    return true;
  };
  const indices = [...lengths.keys()];
  const pivot = Math.min(anchor, current);
  const order = [
    ...indices.slice(pivot, current + 1).reverse(),
    ...indices.slice(current + 1),
    ...indices.slice(0, pivot).reverse(),
  ];
  order.every(take);
  return range;
}

/**
 * The tabs that show when not all fit. `anchor` is the tab that was the first to show before. GTK chooses once on
 * placing the notebook and again on showing it, which can add a tab at the end.
 */
export function tabsInView(lengths: readonly number[], room: number, current: number, anchor: number): TabRange {
  return grow(lengths, room, current, grow(lengths, room, current, anchor).start);
}

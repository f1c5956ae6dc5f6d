/** The tabs from `start` up to `end`, and the room that they leave over. */
interface TabRange {
  start: number;
  end: number;
  spare: number;
}

/**
 * The tabs that show when not all fit. They are taken from the current tab back to `anchor`, then forwards, then
 * further back, until one does not fit.
 */
export function tabsInView(lengths: readonly number[], room: number, current: number, anchor: number): TabRange {
  const tabs = [...lengths.entries()];
  const pivot = Math.min(anchor, current);
  const candidates = [
    ...tabs.slice(pivot, current + 1).reverse(),
    ...tabs.slice(current + 1),
    ...tabs.slice(0, pivot).reverse(),
  ];
  const range = { start: current, end: current, spare: room };
  for (const [index, length] of candidates) {
    if (length > range.spare) break;
    range.spare -= length;
    range.start = Math.min(range.start, index);
    range.end = Math.max(range.end, index + 1);
  }
  return range;
}

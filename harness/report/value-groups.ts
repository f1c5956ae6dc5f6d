// The page runs this file too, so it imports nothing of Node's.
import type { MappedValue } from "../analysis/inspect/widget-map-types.ts";
import { remember } from "../base/cache/remember.ts";

/** The values that one declaration gives, as a shorthand does. */
export interface ValueGroup {
  readonly lines: readonly number[];
  readonly pairs: readonly Pick<MappedValue, "key" | "text">[];
}

const SIDE = /-(?:(?:top|bottom)(?:-left|-right)?|left|right)\b/;
/** Numbers the different values that a CSS node had under one name, as a list does for its rows. */
const COUNTER = / \(\d+\)$/;

/** Four sides or corners with one value become one pair, such as `border-color`. */
function withoutSides(pairs: ValueGroup["pairs"]): ValueGroup["pairs"] {
  const alike = new Map<string, Map<string, ValueGroup["pairs"][number]>>();
  for (const { key: numbered, text } of pairs) {
    const key = numbered.replace(COUNTER, "");
    remember(alike, `${key.replace(SIDE, "")} ${text}`, () => new Map()).set(key, { key, text });
  }
  return [...alike.values()].flatMap((sides) => {
    const all = [...sides.values()];
    return all.length === 4 ? all.slice(0, 1).map(({ key, text }) => ({ key: key.replace(SIDE, ""), text })) : all;
  });
}

/** In the order of each group's first value. GTK's defaults are the group that has no lines. */
export function groupValues(values: readonly MappedValue[]): ValueGroup[] {
  const groups = new Map<string, { lines: readonly number[]; pairs: MappedValue[] }>();
  for (const value of values) {
    remember(groups, value.lines.join(), () => ({ lines: value.lines, pairs: [] })).pairs.push(value);
  }
  return [...groups.values()].map(({ lines, pairs }) => ({ lines, pairs: withoutSides(pairs) }));
}

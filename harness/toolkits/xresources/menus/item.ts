import { largest, sum } from "../../../base/geometry/numbers.ts";
import { type Rect, rect, type Size } from "../../../base/geometry/rect.ts";
import type { Tag } from "../../../model/object-spec.ts";
import type { Part } from "../drawing/part.ts";

export interface Item {
  readonly role: "item" | "title" | "separator";
  readonly label: string;
  readonly keys: string | undefined;
  readonly button: string | undefined;
  readonly selected: boolean;
  readonly enabled: boolean;
  readonly highlighted: boolean;
  readonly items: readonly Item[];
}

/** A menu bar, and the menu that is pulled down from it. */
export interface Bar extends Part {
  readonly open: { readonly x: number; readonly y: number; readonly menu: Part } | undefined;
}

export function readItems(tags: readonly Tag[]): Item[] {
  return tags.map(({ name, attributes, children }) => ({
    role: name === "title" || name === "separator" ? name : "item",
    label: attributes.label ?? "",
    // Emacs puts two spaces before the keys.
    keys: attributes.keys && `  ${attributes.keys}`,
    button: attributes.button,
    selected: attributes.selected === "true",
    enabled: attributes.enabled !== "false",
    highlighted: attributes.highlighted === "true" && attributes.enabled !== "false",
    items: readItems(children),
  }));
}

export function isOpen({ highlighted, items }: Item): boolean {
  return highlighted && items.length > 0;
}

export interface Lineup<T> extends Size {
  readonly cells: readonly (readonly [T, Rect])[];
}

/** Puts things in a row of one height or a column of one width, with a margin around them. */
export function lineUp<T extends Size>(things: readonly T[], way: "row" | "column", margin: Size): Lineup<T> {
  const [widths, heights] = [things.map(({ width }) => width), things.map(({ height }) => height)];
  const [width, height] = way === "row" ? [sum(widths), largest(heights)] : [largest(widths), sum(heights)];
  let next = 0;
  const cells = things.map((thing) => {
    const box =
      way === "row"
        ? rect(margin.width + next, margin.height, thing.width, height)
        : rect(margin.width, margin.height + next, width, thing.height);
    next += way === "row" ? thing.width : thing.height;
    return [thing, box] as const;
  });
  return { cells, width: width + 2 * margin.width, height: height + 2 * margin.height };
}

import { type Tag, tag, tagsIn } from "../../scene/spec.ts";

// GtkBuilder has no way to say which rows are selected or expanded, so views take a `<marks>` tag of our own.

export type Mark =
  | "expanded"
  | "selected"
  | "cursor"
  | "hovered"
  | "expander-prelight"
  | "expander-active"
  | "header-prelight"
  | "header-active"
  | "header-focused";

/** `place` is a row's path, or a column's index for the marks of headers. */
export function markTag(mark: Mark, place: string): Tag {
  return tag("mark", { name: mark, place });
}

export class Marks {
  readonly #places = new Map<string, Set<string>>();

  constructor(tags: readonly Tag[]) {
    for (const { attributes } of tagsIn(tags, "marks")) this.#add(attributes.name ?? "", attributes.place ?? "");
  }

  #add(name: string, place: string): void {
    this.#places.set(name, (this.#places.get(name) ?? new Set<string>()).add(place));
  }

  add(mark: Mark, place: string): void {
    this.#add(mark, place);
  }

  has(mark: Mark, place: string): boolean {
    return this.#places.get(mark)?.has(place) ?? false;
  }

  hasAny(mark: Mark): boolean {
    return this.#places.has(mark);
  }
}

import { type Tag, tag, tagsIn } from "../../../model/object-spec.ts";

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
  readonly #given = new Set<string>();

  constructor(tags: readonly Tag[]) {
    for (const { attributes } of tagsIn(tags, "marks")) this.#given.add(`${attributes.name} ${attributes.place}`);
  }

  /** Whether the scene says anything about the rows; no GtkBuilder file does. */
  get isEmpty(): boolean {
    return this.#given.size === 0;
  }

  has(mark: Mark, place: string): boolean {
    return this.#given.has(`${mark} ${place}`);
  }
}

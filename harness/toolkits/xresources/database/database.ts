import { remember } from "../../../base/cache/remember.ts";
import { byText } from "../../../base/files/paths.ts";
import type { Component, Entry } from "./entry.ts";
import { type Fit, fitOf, type Level } from "./match.ts";
import { findMisfiled } from "./misfiled.ts";

export interface Match {
  readonly entry: Entry;
  readonly fit: Fit;
}

/** Resources, looked up as Xlib does. Of two entries that say the same, the later wins. */
export class Database {
  readonly entries: readonly Entry[];
  readonly #misfiled: ReadonlyMap<Entry, Component>;
  readonly #byLastWord = new Map<string, { entry: Entry; order: number }[]>();

  constructor(entries: readonly Entry[]) {
    this.entries = entries;
    this.#misfiled = findMisfiled(entries);
    for (const [order, entry] of entries.entries()) {
      remember(this.#byLastWord, entry.components.at(-1)?.word ?? "", () => []).push({ entry, order });
    }
  }

  /** Every entry that matches, the winner first. */
  matches(path: readonly Level[]): Match[] {
    return [...new Set(path.at(-1))]
      .flatMap((word) => this.#byLastWord.get(word) ?? [])
      .flatMap(({ entry, order }) => {
        const fit = fitOf(entry.components, path, this.#misfiled.get(entry));
        return fit === undefined ? [] : { entry, fit, order };
      })
      .sort((a, b) => byText(b.fit, a.fit) || b.order - a.order);
  }

  find(path: readonly Level[]): Entry | undefined {
    return this.matches(path)[0]?.entry;
  }
}

import type { Position } from "../base/diagnostics/diagnostic.ts";
import type { Entry } from "./entry.ts";
import type { Origin, Read } from "./origin.ts";

/** A snapshot's entry, with the line that it comes from today. */
export interface Declaration extends Entry {
  readonly origin: Origin;
}

/** The entries of a baseline's snapshot, by `identityOf`. */
export type OldEntries = ReadonlyMap<string, Entry>;

/** Why a declaration has no effect on any widget of any application. A toolkit gives one only where it can prove that. */
export interface DeadReason {
  /** A name for programs, such as `overridden`. */
  readonly kind: string;
  /** For people: "never attached". Where there is a `by`, its place follows these words: "always overridden by". */
  readonly message: string;
  readonly by?: Position | undefined;
}

export interface InventoryItem {
  readonly origin: Origin;
  /** The statement that encloses it, where that is a declaration too. */
  readonly block?: Origin | undefined;
  readonly dead?: DeadReason | undefined;
}

/** What coverage counts. */
export interface Inventory {
  readonly declarations: readonly InventoryItem[];
  /** The image files that declarations name. */
  readonly images: readonly string[];
  /** Those of them that only dead declarations name. */
  readonly deadImages?: readonly string[];
  /** Folders that hold only this theme's files, so that an image there which nothing names is unused. */
  readonly imageFolders: readonly string[];
  /** Files beside the theme's that could be read with it or in its place, each with the paths that it may name. */
  readonly otherFiles?: readonly { readonly file: string; readonly paths: readonly string[] }[];
}

/** All that a theme declares, whether or not a shot reads it. Blame and coverage ask here what only a toolkit knows. */
export interface Declarations {
  /** A line under the name that snapshots give it. */
  name(origin: Origin): Declaration;
  /** What stands in an entry's slot today, in the order read. */
  inSlotOf(entry: Entry): readonly Declaration[];
  /** Whether an entry's slot holds a list of values, and not only the last one. */
  isList(entry: Entry): boolean;
  /** What a lost entry of a list has become, if the edit changed the very text that names it. */
  renamed(lost: Entry, old: OldEntries): Declaration | undefined;
  /** Where an edit lies in a declaration that spans several lines. Undefined stands for its first line. */
  editedPlace(before: Entry, after: Entry): Position | undefined;
  /** The nearest place that is known for a line that is gone. */
  surroundingsOf(entry: Entry): Position | undefined;
  /** Whether other sections take values from this one, which then reach elements that it does not apply to. */
  isInherited(section: string): boolean;
  /** The declarations that count as used when a shot makes this read. */
  usedBy(read: Read): readonly (Origin | undefined)[];
  inventory(): Inventory;
}

import type { Position } from "../base/diagnostics/diagnostic.ts";
import type { Entry } from "./entry.ts";
import type { Origin, Read } from "./origin.ts";

/** A snapshot's entry, with the line that it comes from today. */
export interface Declaration extends Entry {
  readonly origin: Origin;
}

/** The entries of a baseline's snapshot, by `identityOf`. */
export type OldEntries = ReadonlyMap<string, Entry>;

/** What coverage counts. */
export interface Inventory {
  /** Each declaration, with the statement that encloses it where that is a declaration too. */
  readonly declarations: readonly { readonly origin: Origin; readonly block?: Origin | undefined }[];
  /** The image files that declarations name. */
  readonly images: readonly string[];
  /** Folders that hold only this theme's files, so that an image there which nothing names is unused. */
  readonly imageFolders: readonly string[];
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

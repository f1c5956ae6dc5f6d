import { isAbsolute } from "node:path";
import type { Position } from "../base/diagnostics/diagnostic.ts";

/** The declaration that a value came from. */
export interface Origin {
  readonly at: Position;
  /** What it sets, as its author would say it: `bg[NORMAL]`, `GtkButton::focus-padding`, `selected_bg_color`. */
  readonly property: string;
  /** The value that it gives, as text. */
  readonly text: string;
  /** The name of the style that it stands in. */
  readonly style?: string | undefined;
  /** The symbolic colours that it reads, each with the ones that they read. */
  readonly uses?: readonly Origin[] | undefined;
}

/** A value with its declaration. GTK's defaults have none. */
export interface Sourced<T> {
  readonly value: T;
  readonly origin?: Origin | undefined;
  /** The pattern line that brought it, when it comes from a widget's style. */
  readonly rule?: Origin | undefined;
}

/** A value in a style or a table, with the earlier one that it took the place of there. */
export interface Declared<T> extends Sourced<T> {
  readonly replaces?: Declared<T> | undefined;
}

/** One value that a widget's layout or paint depended on. Blame, `explain`, lint and coverage are views of these. */
export interface Read {
  /** Names the value for this widget without any line number: `bg[NORMAL]`, `focus-padding`, `murrine.roundness`. */
  readonly key: string;
  /** The value as text. A file is given by its name and a hash of its content. */
  readonly text: string;
  readonly origin?: Origin | undefined;
  /** The pattern line (`class "GtkButton" style "x"`) that brought the declaration to this widget. */
  readonly rule?: Origin | undefined;
  /** The absolute path of the image that the value stands for. */
  readonly file?: string | undefined;
}

/** GTK's own rc text and a scene's are in no file. */
export function isInFile(origin: Origin | undefined): origin is Origin {
  return origin !== undefined && isAbsolute(origin.at.file);
}

/** These declarations, and then all that they read, directly or not. */
export function withUses(origins: readonly (Origin | undefined)[]): Set<Origin> {
  const all = new Set(origins.filter((origin) => origin !== undefined));
  for (const origin of all) for (const used of origin.uses ?? []) all.add(used);
  return all;
}

// How a sheet's specimens are kept in its snapshot: one entry each, in a section of their own.
import { type Entry, entryOf, parseEntries, SECTIONS } from "../../model/entry.ts";
import type { Snapshot } from "../../model/snapshot.ts";

/** An entry keeps only printable ASCII and single blanks as they are. */
const UNSAFE = /[^ -~]|%|(?<=^| ) | $/gu;

function unescaped(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

export function recipeEntries(format: number, specimens: readonly string[]): Entry[] {
  return specimens.map((text) => entryOf(SECTIONS.specimens, `v${format}`, text.replace(UNSAFE, encodeURIComponent)));
}

/** The specimens of this format that a baseline was drawn from. */
export function recipeIn(snapshot: Snapshot | undefined, format: number): string[] {
  const section = new RegExp(`^${SECTIONS.specimens}\n(?: .*\n)*`, "m").exec(snapshot?.values ?? "")?.[0] ?? "";
  return parseEntries(section).flatMap(({ property, text }) => (property === `v${format}` && unescaped(text)) || []);
}

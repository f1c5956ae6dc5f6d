// Telling a misspelling of one of GTK's names from an application's own name.
import { nearest } from "../../../base/diagnostics/suggest.ts";

/** Shorter words are one letter away from too many others. */
export const SHORTEST = 5;
/** Below this length, one other letter often makes another word: `tiled`, `timed`. */
const DISTINCT = 7;
/** From this length on, two edits are still a misspelling. */
const LONG = 12;

export interface Misspelling {
  readonly meant: string;
  /** An application's own word could look like this too. */
  readonly isDoubtful: boolean;
}

const bare = (word: string): string => word.toLowerCase().replace(/[-_]/g, "");
const sorted = (word: string): string => [...word].sort().join("");
const undoubled = (word: string): string => word.replace(/(.)\1/g, "$1");

/** By its first letter or an added last one: `vscale`, `separators`. */
export function differsAtAnEnd(name: string, meant: string): boolean {
  return name.slice(0, -1) === meant || name.slice(1) === meant || name.slice(1) === meant.slice(1);
}

export function misspellingOf(name: string, known: ReadonlySet<string>): Misspelling | undefined {
  if (known.has(name)) return undefined;
  const respelt = [...known].find((each) => bare(each) === bare(name));
  if (respelt) return { meant: respelt, isDoubtful: !/[A-Z_]/.test(name) };
  // A letter is more often left out than added.
  const longestFirst = [...known].sort((a, b) => b.length - a.length);
  const meant = nearest(name, longestFirst, name.length >= LONG ? 2 : 1);
  if (meant === undefined || meant.length < 3) return undefined;
  // Exchanged or doubled letters make no other word.
  if (sorted(name) === sorted(meant) || undoubled(name) === undoubled(meant)) return { meant, isDoubtful: false };
  if (Math.max(name.length, meant.length) < SHORTEST) return undefined;
  return { meant, isDoubtful: meant.length < DISTINCT || differsAtAnEnd(name, meant) };
}

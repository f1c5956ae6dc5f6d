// A node's values as GTK's inspector lists them.
import { basename } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { ComputedStyle, Resolved } from "./computed-style.ts";
import { LONGHANDS } from "./longhands.ts";
import type { PrintedValue } from "./style.ts";

/** GTK cannot compare these images, and makes them anew for each style. */
const ALWAYS_NEW = /"kind":"(?:fallback|gtk-gradient|recolor)"|"scale":[2-9]/;

function isSameValue(a: Resolved, b: Resolved): boolean {
  if (a.text !== b.text || !isDeepStrictEqual(a.value, b.value)) return false;
  if (ALWAYS_NEW.test(JSON.stringify(a.value) ?? "")) return false;
  // Each url() is an image of its own, even where two name one file.
  return !a.text.includes("url(") || isDeepStrictEqual(a.reads[0].origin?.at, b.reads[0].origin?.at);
}

function hasSameValues(a: ComputedStyle, b: ComputedStyle): boolean {
  return a === b || [...LONGHANDS.keys()].every((name) => isSameValue(a.get(name), b.get(name)));
}

/**
 * Each longhand that a rule sets, for a node that has had these styles in turn. GTK keeps a node's old style when the new
 * one has the same values, and then lists the old one's rules.
 */
export function printStyle(history: readonly ComputedStyle[]): Record<string, PrintedValue> {
  const style = history.reduce((kept, next) => (hasSameValues(kept, next) ? kept : next));
  const printed: Record<string, PrintedValue> = {};
  for (const name of LONGHANDS.keys()) {
    const end = style.winner(name)?.block.longhand(name)?.value.end;
    if (end) printed[name] = { value: style.get(name).text, file: basename(end.file), line: end.line };
  }
  return printed;
}

// How GTK finds its feet after an error. Brackets, strings and comments are skipped whole, and their own errors count.
import type { Reader } from "./reader.ts";

const PLAIN = /[^\\"'/()[\]{};]+/y;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** Skips to one of `stops` outside all brackets, which it returns, or past a whole `{ }` block. */
function skipTo(reader: Reader, stops: string): string | undefined {
  const open: string[] = [];
  for (reader.takeMatch(PLAIN); reader.next !== ""; reader.takeMatch(PLAIN)) {
    const mark = reader.next;
    if (open.length === 0 && stops.includes(mark)) return mark;
    if (mark === '"' || mark === "'") reader.attempt(() => reader.string());
    else if (mark === "\\") reader.takeEscape();
    else if (!reader.skipComment()) {
      reader.offset++;
      const closer = CLOSERS[mark];
      if (closer) open.push(closer);
      else if (mark === open.at(-1) && open.pop() === "}" && open.length === 0) break;
    }
  }
  reader.skipSpace();
  return undefined;
}

/** Skips the rest of a declaration, and stays inside its block. */
export function skipDeclaration(reader: Reader): void {
  if (skipTo(reader, ";}") === ";") reader.accept(";");
}

export function skipAtRule(reader: Reader): void {
  if (skipTo(reader, ";")) reader.accept(";");
}

/** Skips everything up to the end of the next block. */
export function skipRule(reader: Reader): void {
  skipTo(reader, "");
}

/** The text up to the end of the declaration. */
export function readRawValue(reader: Reader): string {
  const start = reader.offset;
  skipTo(reader, ";}");
  return reader.text.slice(start, reader.offset).trimEnd() || reader.expected("a value");
}

export function atDeclarationEnd({ next }: Reader): boolean {
  return next === ";" || next === "}" || next === "";
}

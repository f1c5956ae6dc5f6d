// The block of an engine that themeshot does not draw. Its grammar is not known, but its author has the engine, so an edit
// to it must not pass unseen. It is cut into statements that the sheet of rules can count and blame can name.
import { formatColorShort } from "../../../base/color/color.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Origin } from "../../../model/origin.ts";
import type { RcStyle } from "./rc-style.ts";
import type { Token } from "./scanner.ts";

function isMark(token: Token | undefined, ...marks: readonly string[]): boolean {
  return token?.kind === "mark" && marks.includes(token.text);
}

/** Each begins with a word before `=`, `[` or `{`, unless that word is a value. */
function statementsOf(tokens: readonly Token[]): Token[][] {
  const statements: Token[][] = [];
  for (const [index, token] of tokens.entries()) {
    const isName =
      token.kind === "word" && isMark(tokens[index + 1], "=", "[", "{") && !isMark(tokens[index - 1], "=", "@");
    if (isName || index === 0) statements.push([]);
    statements.at(-1)?.push(token);
  }
  return statements;
}

/** A value without its spelling: numbers as they are read, and symbolic colours by what they stand for. */
function wordsOf(tokens: readonly Token[], { symbolic }: RcStyle): Pick<Origin, "text" | "uses"> {
  const uses: Origin[] = [];
  const words = tokens.map(({ kind, text, number }, index) => {
    const color = isMark(tokens[index - 1], "@")
      ? [...symbolic].find((table) => table.has(text))?.get(text)
      : undefined;
    if (color?.origin) uses.push(color.origin);
    if (color) return formatColorShort(color.value);
    if (kind === "string") return JSON.stringify(text);
    return kind === "int" || kind === "float" ? String(number) : text;
  });
  return { text: words.join(" ").replace(/^= |@ (?=#)| (?=[,()\]])|(?<=[([@-]) /g, ""), uses };
}

/** `tokens` are those between the block's braces. */
export function noteSkippedEngine(style: RcStyle, engine: string, tokens: readonly Token[], at: Position): void {
  const declare = (key: string, origin: Origin): void => style.skipped.declare(key, { value: origin.text, origin });
  declare("skipped engine", { at, property: "engine", text: JSON.stringify(engine), style: style.name });
  const counts = new Map<string, number>();
  for (const [first, ...rest] of statementsOf(tokens)) {
    if (!first) continue;
    // Inner blocks repeat names.
    const count = (counts.get(first.text) ?? 0) + 1;
    counts.set(first.text, count);
    const property = count === 1 ? first.text : `${first.text} (${count})`;
    declare(`${engine}.${property}`, { at: first.at, property, style: style.name, ...wordsOf(rest, style) });
  }
}

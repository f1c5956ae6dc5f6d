import type { Position, Report } from "../../../base/diagnostics/diagnostic.ts";

/** A token of C's preprocessor, which xrdb runs over every resource file. */
export interface Token {
  readonly kind: "name" | "number" | "quoted" | "newline" | "other";
  readonly text: string;
  readonly spaced: boolean;
  readonly at: Position;
  /** It met its left neighbour only through a macro. */
  readonly seam?: boolean;
  /** A macro's name inside its own expansion, which stays as it is for good. */
  readonly inert?: boolean;
}

/** A quote that is never closed takes the rest of its line, so macros after an apostrophe are not expanded. */
const TOKEN = new RegExp(
  [
    String.raw`(?<blank>[ \t\f\v\0]+|//[^\n]*|/\*[^]*?(?:\*/|$))`,
    String.raw`(?<newline>\n)`,
    String.raw`(?<name>[A-Za-z_$\x80-\uffff][\w$\x80-\uffff]*)`,
    String.raw`(?<number>\.?\d(?:[\w$.]+|(?<=[eEpP])[+-])*)`,
    String.raw`(?<quoted>"[^"\\\n]*(?:\\.?[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.?[^'\\\n]*)*'?)`,
    String.raw`##|\.\.\.|<<|>>|[<>=!]=|&&|\|\||[^]`,
  ].join("|"),
  "g",
);
const KINDS = ["name", "number", "quoted", "newline"] as const;

/** Joins continued lines. `starts` holds the offset in the result at which each line of the file begins. */
function joinLines(source: string): { text: string; starts: number[] } {
  const starts: number[] = [];
  let text = "";
  for (const line of source.replace(/^\ufeff/, "").split(/\r\n?|\n/)) {
    starts.push(text.length);
    const trimmed = line.trimEnd();
    text += trimmed.endsWith("\\") ? trimmed.slice(0, -1) : `${line}\n`;
  }
  return { text, starts };
}

/** The lines of a file that hold any tokens, each without its line break. */
export function* tokenLines(source: string, file: string, report: Report): Generator<Token[]> {
  const { text, starts } = joinLines(source);
  let [line, spaced] = [0, false];
  let tokens: Token[] = [];
  for (const { 0: found, index = 0, groups = {} } of `${text}\n`.matchAll(TOKEN)) {
    while ((starts[line] ?? Infinity) <= index) line++;
    const at = { file, line, column: index - (starts[line - 1] ?? 0) + 1 };
    const kind = KINDS.find((name) => groups[name] !== undefined) ?? "other";
    if (found.startsWith("/*") && !found.endsWith("*/")) {
      const message = '"/*" starts a comment that never ends, so xrdb drops the rest of the file';
      report({ rule: "syntax-error", severity: "error", message, at });
    }
    if (kind === "newline" && tokens.length > 0) yield tokens;
    if (kind === "newline") tokens = [];
    else if (groups.blank === undefined) tokens.push({ kind, text: found, spaced, at });
    spaced = groups.blank !== undefined;
  }
  if (tokens.length > 0) yield tokens;
}

/** What must not follow each mark directly, because C would read the two as one. */
const JOINING: ReadonlyMap<string, string> = new Map(
  "== != >=> <=<%: +=+ -=-> *= /=/* %=:> &=& |=| ^= ::> ..% ##%"
    .split(" ")
    .map((rule) => [rule[0] ?? "", rule.slice(1)]),
);

function wouldJoin(left: Token, right: Token): boolean {
  if (left.kind === "name") return right.kind === "quoted" || /^[\w$]+$/.test(right.text);
  if (left.kind === "number") return /^[\w$'.+-]/.test(right.text);
  if (left.text === "." && right.kind === "number") return true;
  if (left.text === "\\") return right.kind === "name";
  return JOINING.get(left.text)?.includes(right.text.charAt(0)) ?? false;
}

/** Tokens as the preprocessor prints them: blanks become one space, and a macro never fuses with its neighbour. */
export function spell(tokens: readonly Token[]): string {
  const words = tokens.map((token, index) => {
    const left = tokens[index - 1];
    return left && (token.spaced || (token.seam && wouldJoin(left, token))) ? ` ${token.text}` : token.text;
  });
  return words.join("");
}

import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { likelyCause } from "./causes.ts";
import type { OptionToken } from "./engine-syntax.ts";
import { Scanner, type Token } from "./scanner.ts";

/** What makes GTK stop reading a file. */
export class RcError extends Error {
  readonly rule: string;
  readonly at: Position;

  constructor(rule: string, message: string, at: Position) {
    super(message);
    this.rule = rule;
    this.at = at;
  }
}

/** Words that cannot serve as names, except in values and in engine blocks. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  `include pixmap_path module_path im_module_file style binding bind unbind widget widget_class class
  fg bg text base xthickness ythickness font fontset font_name bg_pixmap engine stock color
  NORMAL ACTIVE PRELIGHT SELECTED INSENSITIVE LTR RTL lowest gtk application theme rc highest`.split(/\s+/),
);

function describe(token: OptionToken): string {
  if (token.kind === "end") return "the end of the file";
  const text = token.text.length > 60 ? `${token.text.slice(0, 60)}…` : token.text;
  if (token.kind === "int" || token.kind === "float") return text;
  return `${token.kind === "string" ? "the string " : ""}${JSON.stringify(text)}`;
}

/** Tokens with one of look-ahead. A method that meets the wrong one throws an `RcError`. */
export class Reader {
  readonly source: string;
  readonly #scanner: Scanner;
  readonly #recover: ((error: RcError) => void) | undefined;
  #ahead: Token | undefined;
  #last: Token | undefined;
  #beforeLast: Token | undefined;
  #depth = 0;

  /** With `recover`, an error is handed to it and reading goes on with the next statement. */
  constructor(source: string, at: Position, recover?: (error: RcError) => void) {
    this.source = source;
    this.#scanner = new Scanner(source, at);
    this.#recover = recover;
  }

  peek(): Token {
    this.#ahead ??= this.#scanner.next();
    return this.#ahead;
  }

  next(): Token {
    const token = this.peek();
    this.#ahead = undefined;
    this.#beforeLast = this.#last;
    this.#last = token;
    if (token.kind === "mark" && token.text === "{") this.#depth++;
    if (token.kind === "mark" && token.text === "}" && this.#depth > 0) this.#depth--;
    return token;
  }

  /** The source from an offset to the end of the token last taken. */
  textFrom(start: number): string {
    return this.source.slice(start, this.#last?.end);
  }

  /** Whether this punctuation mark or word comes next. */
  sees(text: string): boolean {
    const token = this.peek();
    return token.text === text && token.kind !== "string";
  }

  accept(text: string): boolean {
    const found = this.sees(text);
    if (found) this.next();
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(this.next(), `"${text}"`);
  }

  take(kind: Token["kind"], expected: string): Token {
    const token = this.next();
    return token.kind === kind ? token : this.fail(token, expected);
  }

  /** As a C `int` holds it. */
  int(): number {
    return this.take("int", "a whole number without a sign").number | 0;
  }

  number(): number {
    return this.peek().kind === "int" ? this.next().number : this.take("float", "a number without a sign").number;
  }

  string(expected = "a string in quotes"): string {
    return this.take("string", expected).text;
  }

  word<T extends string>(allowed: readonly T[], expected = `one of ${allowed.join(", ")}`): T {
    const token = this.next();
    const found = token.kind === "word" ? allowed.find((word) => word === token.text) : undefined;
    return found ?? this.fail(token, expected, token.kind === "word" ? didYouMean(token.text, allowed) : "");
  }

  fail(token: OptionToken, expected: string, advice = ""): never {
    const [culprit, before] = token === this.#ahead ? [this.#ahead, this.#last] : [this.#last, this.#beforeLast];
    const cause = culprit && likelyCause(this.source, culprit, before);
    if (cause) throw new RcError(cause.rule, cause.message, cause.at);
    const found = culprit?.problem ?? describe(token);
    throw new RcError("syntax-error", `expected ${expected}, found ${found}${advice}`, token.at);
  }

  /** Reads `{`, then statements up to the matching `}`. */
  block(statement: () => void): void {
    this.expect("{");
    const depth = this.#depth;
    while (this.#depth >= depth && !this.accept("}")) {
      if (!this.attempt(statement) && this.peek().kind === "end") return;
    }
  }

  /** Passes over `{ … }`, and returns whatever is inside. */
  skipBlock(): Token[] {
    const depth = this.#depth;
    const inside: Token[] = [];
    this.expect("{");
    for (let token = this.next(); this.#depth > depth; token = this.next()) {
      if (token.kind === "end") this.fail(token, '"}"');
      inside.push(token);
    }
    return inside;
  }

  /** Reads one statement, and returns whether it was sound. */
  attempt(statement: () => void): boolean {
    const depth = this.#depth;
    const first = this.peek();
    try {
      statement();
      return true;
    } catch (error) {
      if (!(error instanceof RcError) || !this.#recover) throw error;
      this.#recover(error);
      if (this.peek() === first) this.next();
      this.#skipRestOfStatement(depth);
      return false;
    }
  }

  #skipRestOfStatement(depth: number): void {
    const line = this.#last?.at.line ?? 0;
    while (this.peek().kind !== "end" && this.#depth >= depth) {
      const startsLine = this.peek().at.line > line && !this.sees("{");
      if (this.#depth === depth && (startsLine || (depth > 0 && this.sees("}")))) return;
      this.next();
    }
  }
}

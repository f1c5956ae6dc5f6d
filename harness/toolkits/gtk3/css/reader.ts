import { Cursor } from "./cursor.ts";

const NAME_PART = /[\w-]+/y;
const IDENTIFIER_START = /-?[a-z\\]/iy;
const NUMBER = /[+-]?(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy;
const INTEGER = /-?\d+/y;
const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[\r\n\f\t ])?|\r\n|[\r\n]|(.))?/isy;
const STRING_PART = { '"': /[^"\\\n\r\f]+/y, "'": /[^'\\\n\r\f]+/y };

function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13 || code === 12;
}

/**
 * Reads a style sheet character by character. GTK has no tokens: it takes a keyword wherever the text begins with it,
 * so `solidred` is `solid red`. Methods skip the spaces and comments after what they read, unless they say otherwise.
 */
export class Reader extends Cursor {
  skipSpace(): void {
    do {
      while (isSpace(this.text.charCodeAt(this.offset))) this.offset++;
    } while (this.skipComment());
  }

  skipComment(): boolean {
    const { text } = this;
    if (text.charCodeAt(this.offset) !== 47 || text[this.offset + 1] !== "*") return false;
    const start = this.offset + 2;
    for (let slash = text.indexOf("/", start); slash >= 0; slash = text.indexOf("/", slash + 1)) {
      this.offset = slash + 1;
      if (slash > start && text[slash - 1] === "*") return true;
      if (this.next === "*") this.error('a comment cannot hold "/*"; is an earlier one not closed?', slash);
    }
    this.offset = text.length;
    this.error(`the comment from line ${this.positionOf(start).line} is never closed`);
    return true;
  }

  /** Whether the text goes on with `word`, which must be given in lower case, in any case. */
  sees(word: string): boolean {
    for (let index = 0; index < word.length; index++) {
      const code = this.text.charCodeAt(this.offset + index);
      if ((code >= 65 && code <= 90 ? code + 32 : code) !== word.charCodeAt(index)) return false;
    }
    return true;
  }

  /** Takes `word` if it comes next, and nothing after it. */
  take(word: string): boolean {
    if (!this.sees(word)) return false;
    this.offset += word.length;
    return true;
  }

  accept(word: string): boolean {
    if (!this.take(word)) return false;
    this.skipSpace();
    return true;
  }

  /** The first of `words` that comes next. */
  acceptAny<Word extends string>(words: readonly Word[]): Word | undefined {
    return words.find((word) => this.accept(word));
  }

  expect(word: string): void {
    if (!this.accept(word)) this.expected(`"${word}"`);
  }

  /** Takes a backslash and what it escapes. */
  takeEscape(): string {
    ESCAPE.lastIndex = this.offset;
    const [whole = "\\", digits, plain = ""] = ESCAPE.exec(this.text) ?? [];
    this.offset += whole.length;
    if (digits === undefined) return plain;
    const code = Number.parseInt(digits, 16);
    return String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }

  /** ASCII letters, digits, `-`, `_` and escapes, perhaps none, and nothing after them. */
  takeName(): string {
    return this.#takeWithEscapes(NAME_PART);
  }

  /** A name that begins with a letter or with one `-` and a letter, and nothing after it. */
  takeIdentifier(): string | undefined {
    return this.seesMatch(IDENTIFIER_START) ? this.takeName() : undefined;
  }

  takeNumber(): number | undefined {
    const start = this.offset;
    const digits = this.takeMatch(NUMBER);
    if (digits === undefined) return undefined;
    const value = digits[0] === "-" ? -Number(digits.slice(1)) : Number(digits.replace("+", ""));
    if (Number.isFinite(value)) return value;
    this.offset = start;
    return undefined;
  }

  name(): string {
    return this.#thenSpace(this.takeName()) ?? "";
  }

  identifier(): string | undefined {
    return this.#thenSpace(this.takeIdentifier());
  }

  number(): number | undefined {
    return this.#thenSpace(this.takeNumber());
  }

  /** A whole number of 32 bits. */
  integer(): number | undefined {
    const start = this.offset;
    const value = Number(this.takeMatch(INTEGER));
    if (value === (value | 0)) return this.#thenSpace(value);
    this.offset = start;
    return undefined;
  }

  string(): string {
    const quote = this.next;
    if (quote !== '"' && quote !== "'") this.expected("a string in quotes");
    const start = this.offset++;
    const content = this.#takeWithEscapes(STRING_PART[quote]);
    if (!this.accept(quote)) this.fail("the string is not closed on its line", start);
    return content;
  }

  #takeWithEscapes(part: RegExp): string {
    let text = this.takeMatch(part) ?? "";
    while (this.next === "\\") text += this.takeEscape() + (this.takeMatch(part) ?? "");
    return text;
  }

  #thenSpace<T>(value: T | undefined): T | undefined {
    if (value !== undefined) this.skipSpace();
    return value;
  }
}

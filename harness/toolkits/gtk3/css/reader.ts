import { remember } from "../../../base/cache/remember.ts";
import { InputError, type Position, type Report, type Severity } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";

/** Thrown to give up on a value or a selector, after the reason was reported. */
const GIVE_UP = Symbol("give up");

const NAME_PART = /[\w-]+/y;
const IDENTIFIER_START = /-?[a-z\\]/iy;
const NUMBER = /[+-]?(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy;
const INTEGER = /-?\d+/y;
const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[\r\n\f\t ])?|\r\n|[\r\n]|(.))?/isy;
const STRING_PART = { '"': /[^"\\\n\r\f]+/y, "'": /[^'\\\n\r\f]+/y };
const NEXT_WORD = /[^\s;{},()]{1,40}|./sy;

function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13 || code === 12;
}

/**
 * Reads a style sheet character by character. GTK has no tokens: it takes a keyword wherever the text begins with it,
 * so `solidred` is `solid red`. Methods skip the spaces and comments after what they read, unless they say otherwise.
 */
export class Reader {
  readonly text: string;
  readonly file: string;
  offset = 0;
  readonly #report: Report;
  readonly #lineStarts = [0];
  #depth = 0;
  #reports = 0;
  readonly #known = new Map<object, Map<string, unknown>>();

  constructor(text: string, file: string, report: Report) {
    const end = text.indexOf("\0");
    this.text = end < 0 ? text : text.slice(0, end);
    this.file = file;
    this.#report = report;
    for (const { 0: mark, index } of this.text.matchAll(/\r\n?|\n/g)) this.#lineStarts.push(index + mark.length);
  }

  /** The next character, or "" at the end. */
  get next(): string {
    return this.text.charAt(this.offset);
  }

  /** What comes next, for a message. */
  get found(): string {
    NEXT_WORD.lastIndex = this.offset;
    const word = NEXT_WORD.exec(this.text)?.[0];
    if (word === undefined) return "the end of the file";
    return word.trim() === "" ? "a space" : `"${word}"`;
  }

  positionOf(offset: number): Position {
    let [low, high] = [0, this.#lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - (this.#lineStarts[low] ?? 0) + 1 };
  }

  /** Reports on the line that reading has reached, as GTK does, and at the column of `from` if that is on it. */
  report(severity: Severity, rule: string, message: string, from: number = this.offset): void {
    const [start, here] = [this.positionOf(from), this.positionOf(this.offset)];
    this.#reports++;
    this.#report({ rule, severity, message, at: start.line === here.line ? start : here });
  }

  error(message: string, from?: number, rule = "syntax-error"): void {
    this.report("error", rule, message, from);
  }

  deprecated(message: string, from?: number): void {
    this.report("warning", "css-deprecated", message, from);
  }

  /** Leaves the innermost `attempt`. */
  giveUp(): never {
    throw GIVE_UP;
  }

  fail(message: string, from?: number, rule?: string): never {
    this.error(message, from, rule);
    this.giveUp();
  }

  expected(what: string): never {
    this.fail(`expected ${what}, but found ${this.found}`);
  }

  /** What `read` gives, or undefined if it gives up. The reader stays where that happened. */
  attempt<T>(read: (reader: this) => T): T | undefined {
    const depth = this.#depth;
    try {
      return read(this);
    } catch (thrown) {
      if (thrown !== GIVE_UP) throw thrown;
      this.#depth = depth;
      return undefined;
    }
  }

  /** Calls `read` for something that can hold more of its own kind. */
  nested<T>(read: (reader: this) => T): T {
    if (++this.#depth > LIMITS.nesting) {
      throw new InputError(`a value is nested more than ${LIMITS.nesting} deep`, this.positionOf(this.offset));
    }
    const result = read(this);
    this.#depth--;
    return result;
  }

  /**
   * Calls `read`, unless it has read the text that `extent` matches here before, and without a complaint. Generated sheets
   * repeat most of their selectors and values, and sharing those saves most of the time and the memory.
   */
  shared<T>(kind: object, extent: RegExp, read: (reader: this) => T): T {
    const known = remember(this.#known, kind, () => new Map());
    const [start, reports] = [this.offset, this.#reports];
    const text = this.takeMatch(extent) ?? "";
    const found = known.get(text);
    if (found) return found as T;
    this.offset = start;
    const result = read(this);
    if (text !== "" && this.offset === start + text.length && this.#reports === reports) known.set(text, result);
    return result;
  }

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

  /** Takes what the sticky `pattern` matches here, and nothing after it. */
  takeMatch(pattern: RegExp): string | undefined {
    const start = this.offset;
    if (!this.seesMatch(pattern)) return undefined;
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  seesMatch(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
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

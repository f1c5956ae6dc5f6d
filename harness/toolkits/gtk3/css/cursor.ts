import { remember } from "../../../base/cache/remember.ts";
import { InputError, type Position, type Report, type Severity } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";

/** Thrown to give up on a value or a selector, after the reason was reported. */
const GIVE_UP = Symbol("give up");

const NEXT_WORD = /[^\s;{},()]{1,40}|./sy;

/** A place in a file's text that moves on as it is read, and where errors are reported. As in GTK, a NUL ends the text. */
export class Cursor {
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
}

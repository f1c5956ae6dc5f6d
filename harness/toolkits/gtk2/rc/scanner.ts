import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { OptionToken } from "./engine-syntax.ts";

export interface Token extends OptionToken {
  /** Offsets in the source. */
  readonly start: number;
  readonly end: number;
  /** Why the text is no valid token. Its kind is then `mark`. */
  readonly problem: string | undefined;
}

/** A single letter is not a word: GTK takes it for punctuation. */
const WORD = /[A-Za-z_][\w-]+/y;
/** A number takes every letter, digit and dot that touches it, valid or not. */
const NUMBER = /(?:\$|0[xX])[\s\S]?[\dA-Za-z.]*|(?:\.[\s\S]?|\d)[\dA-Za-z.]*(?:(?<=[eE])[+-][\dA-Za-z.]*)?/y;
const FLOAT = /^(?:\d+\.?\d*|\.\d*)(?:e[+-]?\d+)?$/i;
const WHOLE_NUMBERS = [
  [/^(?:\$|0x)([\da-f]+)$/i, 16],
  [/^0b([01]+)$/i, 2],
  [/^(0[0-7]*)$/, 8],
  [/^([1-9]\d*)$/, 10],
] as const;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f" };

function readEscapes(text: string): string {
  if (!text.includes("\\")) return text;
  const plain = text.replace(/\\(?:([0-7]{1,3})|([\s\S]))/g, (_, octal: string | undefined, letter: string) =>
    octal === undefined ? (ESCAPES[letter] ?? letter) : String.fromCharCode(Number.parseInt(octal, 8) & 0xff),
  );
  return plain.split("\0", 1).join("");
}

/** GLib stops at the greatest 64-bit value, all ones, which GTK then reads as -1. */
function wholeNumber(digits: string, radix: number): number {
  const value = Number.parseInt(digits, radix);
  return value < 2 ** 64 ? value : -1;
}

/** Cuts gtkrc text into tokens by the rules of GLib's scanner. */
export class Scanner {
  readonly source: string;
  #offset = 0;
  #cursor: Position;
  #cursorOffset = 0;

  /** `at` is where the text begins. */
  constructor(source: string, at: Position) {
    this.source = source;
    this.#cursor = at;
  }

  next(): Token {
    this.#skipBlanks();
    const first = this.source[this.#offset];
    if (first === undefined || first === "\0") return this.#take("end", this.#offset, "");
    if (first === '"' || first === "'") return this.#string(first);
    if (this.source.startsWith("/*", this.#offset))
      return this.#invalid(this.source.length, "a comment that is never closed");
    const word = this.#match(WORD);
    if (word !== undefined) return this.#take("word", this.#offset + word.length, word);
    const number = this.#match(NUMBER);
    if (number !== undefined) return this.#number(number);
    const mark = String.fromCodePoint(this.source.codePointAt(this.#offset) ?? 0);
    return this.#take("mark", this.#offset + mark.length, mark);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    return pattern.exec(this.source)?.[0];
  }

  #skipBlanks(): void {
    const { source } = this;
    for (;;) {
      const first = source[this.#offset];
      if (first === " " || first === "\t" || first === "\n" || first === "\r") this.#offset++;
      else if (first === "#") this.#offset += this.#match(/[^\n\0]*\0?/y)?.length ?? 1;
      else if (!this.#skipBlockComment()) return;
    }
  }

  #skipBlockComment(): boolean {
    const close = this.source.startsWith("/*", this.#offset) ? this.source.indexOf("*/", this.#offset + 2) : -1;
    if (close >= 0) this.#offset = close + 2;
    return close >= 0;
  }

  #string(quote: string): Token {
    const { source } = this;
    let end = this.#offset + 1;
    while (end < source.length && source[end] !== quote && source[end] !== "\0") {
      end += quote === '"' && source[end] === "\\" ? 2 : 1;
    }
    if (source[end] !== quote) return this.#invalid(Math.min(end, source.length), "a string that is never closed");
    const content = source.slice(this.#offset + 1, end);
    return this.#take("string", end + 1, quote === '"' ? readEscapes(content) : content);
  }

  #number(text: string): Token {
    const end = this.#offset + text.length;
    for (const [form, radix] of WHOLE_NUMBERS) {
      const digits = form.exec(text)?.[1];
      if (digits !== undefined) return this.#take("int", end, text, wholeNumber(digits, radix));
    }
    if (/^\d+$/.test(text)) return this.#invalid(end, `${text}, whose leading zero makes it octal`);
    if (text !== "." && FLOAT.test(text)) return this.#take("float", end, text, Number(text));
    return this.#invalid(end, `the malformed number ${JSON.stringify(text.slice(0, 40))}`);
  }

  #invalid(end: number, problem: string): Token {
    return { ...this.#take("mark", end, ""), problem };
  }

  #take(kind: Token["kind"], end: number, text: string, number = 0): Token {
    const start = this.#offset;
    this.#cursor = advance(this.#cursor, this.source, this.#cursorOffset, start);
    this.#cursorOffset = start;
    this.#offset = end;
    return { kind, text, number, at: this.#cursor, start, end, problem: undefined };
  }
}

/** The position of the offset `to`, given that `from` is at `at`. */
export function advance(at: Position, source: string, from: number, to: number): Position {
  let { line, column } = at;
  for (let offset = from; offset < to; offset++) {
    if (source.charCodeAt(offset) === 10) {
      line++;
      column = 1;
    } else column++;
  }
  return { file: at.file, line, column };
}

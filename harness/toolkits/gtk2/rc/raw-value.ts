import type { Color } from "../../../base/color/color.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import type { ColorReader } from "./color-expression.ts";
import type { Reader } from "./reader.ts";
import type { Token } from "./scanner.ts";

/**
 * The value of a style property or a setting before its type is known. GTK keeps anything but a number or a string as
 * text, which it writes out afresh and reads again later; the rounding on that way shows in the result.
 */
export type RawValue = (
  | { readonly kind: "int" | "float"; readonly number: number }
  | { readonly kind: "string" | "compound"; readonly text: string }
  /** What is left of a property when its style becomes its own parent. */
  | { readonly kind: "wiped" }
) & {
  /** As the author wrote it. */
  readonly written: string;
};

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "{": "}", "[": "]" };

/** In double quotes, so that the scanner reads it back. */
export function quote(text: string): string {
  const octal = (digits: string): string => Number.parseInt(digits, 16).toString(8).padStart(3, "0");
  // JSON has the same escapes, except that it numbers control characters in hexadecimal.
  return JSON.stringify(text).replace(/\\(?:u00(..)|.)/g, (whole, digits?: string) =>
    digits ? `\\${octal(digits)}` : whole,
  );
}

function spellColor({ red, green, blue }: Color): string {
  return ` { ${[red, green, blue].map((channel) => (channel / 0xffff).toFixed(4)).join(", ")} }`;
}

function spellToken(token: Token): string {
  if (token.kind === "int") return ` 0x${token.number.toString(16)}`;
  if (token.kind === "float") return ` ${token.number.toFixed(6)}`;
  return ` ${token.kind === "string" ? quote(token.text) : token.text}`;
}

function closerOf(token: Token): string | undefined {
  return token.kind === "mark" ? CLOSERS[token.text] : undefined;
}

/** From an opening bracket to the one that closes it. */
function readBracketed(reader: Reader, colors: ColorReader): string {
  const open: string[] = [];
  let text = "";
  do {
    const token = reader.next();
    const closer = closerOf(token);
    if (token.kind === "end" || token.problem) reader.fail(token, `"${open.at(-1)}"`);
    if (closer) open.push(closer);
    else if (token.kind === "mark" && token.text === open.at(-1)) open.pop();
    if (open.length > LIMITS.nesting)
      throw new InputError(`a value is nested more than ${LIMITS.nesting} deep`, token.at);
    text += token.kind === "mark" && token.text === "@" ? spellColor(colors.symbolic()) : spellToken(token);
  } while (open.length > 0);
  return text;
}

function readCompound(reader: Reader, colors: ColorReader): string {
  if (reader.accept("@")) return spellColor(colors.symbolic());
  if (closerOf(reader.peek())) return `${readBracketed(reader, colors)} `;
  const word = reader.take("word", "a value: a number, a string, a word, @name or a list in braces").text;
  return ` ${word}${reader.sees("(") ? readBracketed(reader, colors) : ""} `;
}

/** Reads `= value`. */
export function readAssignment(reader: Reader, colors: ColorReader): RawValue {
  reader.expect("=");
  const { start } = reader.peek();
  const written = (): string => reader.textFrom(start).replace(/\s+/g, " ");
  const negative = reader.accept("-");
  const { kind } = reader.peek();
  if (kind === "int" || kind === "float") {
    const { number } = reader.next();
    return { kind, number: negative ? 0 - number : number, written: written() };
  }
  if (negative) reader.fail(reader.next(), "a number");
  if (kind === "string") return { kind, text: reader.next().text, written: written() };
  return { kind: "compound", text: readCompound(reader, colors), written: written() };
}

import { InputError, type Report } from "../../../base/diagnostics/diagnostic.ts";
import { decodeText } from "../../../base/files/text.ts";
import type { Origin } from "../../../model/origin.ts";
import type { SourceLine } from "../preprocess/preprocessor.ts";

/** A name, a class or `?`. A loose one follows a `*`, and may be any number of levels further down. */
export interface Component {
  readonly word: string;
  readonly loose: boolean;
}

/** One `specifier: value` line. */
export interface Entry {
  readonly components: readonly Component[];
  readonly value: string;
  readonly origin: Origin;
}

/** Xlib's own limit. */
export const MOST_LEVELS = 100;

function parseSpecifier(specifier: string): Component[] {
  const parts = [...specifier.matchAll(/([.*]*)([^.*]*)/g)].filter(([whole]) => whole !== "");
  return parts.map(([, binding = "", word = ""]) => ({ word, loose: binding.includes("*") }));
}

/** An octal escape gives a byte, and several may make up one character. */
function unescaped(value: string): string {
  if (!value.includes("\\")) return value;
  const bytes = Buffer.from(value)
    .toString("latin1")
    .replace(/\\([0-7]{3}|.?)/gs, (_, code: string) => {
      if (code.length === 3) return String.fromCharCode(Number.parseInt(code, 8) & 0xff);
      return code === "n" ? "\n" : code;
    });
  return decodeText(Buffer.from(bytes, "latin1"));
}

/** Undefined for a comment, and for a line that is no resource. */
export function parseEntry({ text: whole, at, uses }: SourceLine, report: Report): Entry | undefined {
  const line = whole.trimStart();
  if (line === "" || /^[!#]/.test(line)) return undefined;
  const colon = line.indexOf(":");
  if (colon <= 0) {
    const message = 'this line is dropped: a resource is written "NAME: VALUE", and a comment starts with "!"';
    report({ rule: "syntax-error", severity: "error", message, at });
    return undefined;
  }
  const [property, text] = [line.slice(0, colon).trimEnd(), line.slice(colon + 1).replace(/^[ \t]+/, "")];
  const components = parseSpecifier(property);
  if (components.length > MOST_LEVELS) throw new InputError(`a resource's name has more than ${MOST_LEVELS} parts`, at);
  return { components, value: unescaped(text), origin: { at, property, text, uses } };
}

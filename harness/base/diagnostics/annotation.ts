import type { Severity } from "./diagnostic.ts";
import { printable } from "./format.ts";

type Fields = Readonly<Partial<Record<"file" | "line" | "col" | "title", string | number | undefined>>>;

function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}

/** A workflow command for GitHub Actions. No text in it can end the command or start another. */
export function annotation(severity: Severity, fields: Fields, message: string): string {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  const list = given.map(([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`);
  return `::${severity} ${list.join(",")}::${escaped(message, /[%\r\n]/g)}`;
}

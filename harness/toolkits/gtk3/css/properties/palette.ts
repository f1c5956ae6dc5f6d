import { type SheetReader, type Specified, separatedByCommas } from "../specified.ts";
import type { Palette } from "../values.ts";
import { type ColorExpression, formatRgba, readColor } from "./color.ts";

/** In the order that GTK prints them. */
const ROLES = ["warning", "success", "error"];

type Entry = readonly [name: string, color: ColorExpression];

function readEntry(reader: SheetReader): Entry {
  return [reader.identifier() ?? reader.expected("success, warning or error"), readColor(reader)];
}

export function parsePalette(reader: SheetReader): Specified<Palette> {
  const entries = reader.accept("default")
    ? ROLES.map((role): Entry => [role, { kind: "name", name: `${role}_color` }])
    : separatedByCommas(reader, readEntry);
  const rank = ([name]: Entry): number => (ROLES.includes(name) ? ROLES.indexOf(name) : ROLES.length);
  entries.sort((a, b) => rank(a) - rank(b));
  return (scope) => {
    const value = new Map(entries.map(([name, color]) => [name, scope.color(color)]));
    return { value, text: [...value].map(([name, color]) => `${name} ${formatRgba(color)}`).join(", ") };
  };
}

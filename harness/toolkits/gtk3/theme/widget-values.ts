// The types of widgets' style properties. GTK reads the start of such a value, and ignores whatever follows.
import type { Border } from "../../../base/geometry/rect.ts";
import { readColor } from "../css/properties/color.ts";
import { readPlainNumber } from "../css/properties/quantity.ts";
import { readFour, type SheetReader } from "../css/specified.ts";

export interface WidgetProperty {
  readonly read: (reader: SheetReader) => unknown;
  readonly initial?: unknown;
  readonly deprecated?: boolean;
}

function readBorder(reader: SheetReader): Border {
  const readSide = (): number | undefined => {
    const side = reader.integer();
    if (side !== undefined) reader.accept("px");
    return side;
  };
  const [top, right, bottom, left] = readFour(reader, readSide, "one to four whole numbers");
  return { top, right, bottom, left };
}

export const BORDER: WidgetProperty = { read: readBorder };
export const COLOR: WidgetProperty = { read: readColor };

export function integer(initial: number): WidgetProperty {
  return { initial, read: (reader) => reader.integer() ?? reader.expected("a whole number") };
}

export function fraction(initial: number): WidgetProperty {
  return { initial: Math.fround(initial), read: (reader) => Math.fround(readPlainNumber(reader)) };
}

export function flag(initial: boolean): WidgetProperty {
  const read = (reader: SheetReader): boolean =>
    ["true", "1"].includes(reader.acceptAny(["true", "1", "false", "0"]) ?? reader.expected("true or false"));
  return { initial, read };
}

export function text(initial: string): WidgetProperty {
  return { initial, read: (reader) => reader.string() };
}

export function choice(initial: string, words: readonly string[]): WidgetProperty {
  const read = (reader: SheetReader): string => {
    const word = reader.identifier()?.toLowerCase() ?? "";
    return words.includes(word) ? word : reader.fail(`expected one of ${words.join(", ")}`);
  };
  return { initial, read };
}

export function old(property: WidgetProperty): WidgetProperty {
  return { ...property, deprecated: true };
}

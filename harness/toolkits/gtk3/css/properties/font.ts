import { clamp } from "../../../../base/geometry/numbers.ts";
import { parseFontDescription } from "../../../../graphics/text/font-description.ts";
import { PANGO_SCALE } from "../../../../graphics/text/types.ts";
import { atDeclarationEnd, readRawValue } from "../skip.ts";
import {
  type Computed,
  constant,
  inAnyOrder,
  listOf,
  quoted,
  type SheetReader,
  type Specified,
  tryKeyword,
} from "../specified.ts";
import { FONT_STRETCHES } from "../values.ts";
import { asNumber, pixels, readQuantity } from "./quantity.ts";

export const FONT_STYLES = ["normal", "oblique", "italic"] as const;
export const FONT_VARIANTS = ["normal", "small-caps"] as const;

/** Each as a fraction of the desktop's font size. */
const SIZES = {
  "xx-small": [3, 5],
  "x-small": [3, 4],
  small: [8, 9],
  medium: [1, 1],
  large: [6, 5],
  "x-large": [3, 2],
  "xx-large": [2, 1],
} as const;
const SIZE_NAMES = Object.keys(SIZES) as (keyof typeof SIZES)[];
const STEP = 1.2;
const WEIGHT = /[1-9]00/y;

function inPixels(value: number): Computed<number> {
  return { value, text: value === 0 ? "0" : `${value}px` };
}

export function parseFontSize(reader: SheetReader): Specified<number> {
  const step = reader.acceptAny(["smaller", "larger"]);
  if (step) {
    return (scope) => {
      const size = scope.parent("font-size") ?? scope.defaultFontSize();
      return inPixels(step === "larger" ? size * STEP : size / STEP);
    };
  }
  const name = reader.acceptAny(SIZE_NAMES);
  if (name) return (scope) => inPixels((scope.defaultFontSize() * SIZES[name][0]) / SIZES[name][1]);
  return asNumber(readQuantity(reader, { length: true, percent: true, positive: true, bare: true }));
}

function weight(value: number): Computed<number> {
  return { value, text: { 400: "normal", 700: "bold" }[value] ?? String(value) };
}

export function tryFontWeight(reader: SheetReader): Specified<number> | undefined {
  const word = reader.acceptAny(["bolder", "lighter", "normal", "bold"]);
  if (word === "bolder" || word === "lighter") {
    return (scope) => {
      const base = scope.parent("font-weight") ?? 400;
      if (word === "bolder") return weight(base < 400 ? 400 : base < 600 ? 700 : 900);
      return weight(base > 700 ? 700 : base > 500 ? 400 : 100);
    };
  }
  const value = word ? { normal: 400, bold: 700 }[word] : Number(reader.takeMatch(WEIGHT));
  reader.skipSpace();
  return value ? () => weight(value) : undefined;
}

export function stringValue(text: string): Specified<string> {
  return constant(text, quoted(text));
}

function readFamily(reader: SheetReader): Specified<string> {
  const words: string[] = [];
  for (let word = reader.identifier(); word !== undefined; word = reader.identifier()) words.push(word);
  if (words.length === 0 && !reader.seesMatch(/["']/y)) reader.expected("a font family");
  return stringValue(words.length > 0 ? words.join(" ") : reader.string());
}

export const parseFontFamily = listOf(readFamily);

/** GTK takes the size for pixels, though Pango means points. */
function fromPango(text: string): (Specified | undefined)[] {
  const font = parseFontDescription(text);
  const rounded = clamp(Math.round((font.weight ?? 400) / 100) * 100, 100, 1000);
  return [
    font.family === undefined ? undefined : constant([font.family], quoted(font.family)),
    constant(font.style ?? "normal"),
    constant(font.variant === "small-caps" ? "small-caps" : "normal"),
    () => weight(rounded),
    constant(font.stretch ?? "normal"),
    font.size === undefined ? undefined : asNumber(pixels(font.size / PANGO_SCALE)),
  ];
}

const KEYWORDS = {
  style: tryKeyword(FONT_STYLES),
  variant: tryKeyword(FONT_VARIANTS),
  weight: tryFontWeight,
  stretch: tryKeyword(FONT_STRETCHES),
};

/** The `font` shorthand: family, style, variant, weight, stretch and size. */
export function parseFont(reader: SheetReader): (Specified | undefined)[] {
  const start = reader.offset;
  const { style, variant, weight: boldness, stretch } = inAnyOrder(reader, KEYWORDS);
  const size = reader.attempt(parseFontSize);
  const pango = style || variant || boldness || stretch || size ? undefined : reader.attempt(readRawValue);
  if (pango !== undefined) {
    reader.deprecated(`Pango's way to write a font is deprecated; put the size first, as in: 10pt "Sans"`, start);
    return fromPango(pango);
  }
  if (atDeclarationEnd(reader)) {
    reader.fail('font needs a size and a family, as in: bold 10pt "Sans"; font-size and font-weight set one part');
  }
  const family = parseFontFamily(reader);
  return size ? [family, style, variant, boldness, stretch, size] : reader.giveUp();
}

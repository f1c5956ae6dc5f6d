import { LONGHANDS, TEXT_LINE_STYLES, TEXT_LINES } from "./longhands.ts";
import { parseBackground } from "./properties/background.ts";
import * as border from "./properties/border.ts";
import { parseColor } from "./properties/color.ts";
import { parseFont } from "./properties/font.ts";
import { parseAnimation, parseTransition } from "./properties/timing.ts";
import { CORNERS, SIDES } from "./sides.ts";
import { inAnyOrder, readFour, type SheetReader, type Specified, tryKeyword } from "./specified.ts";

/** A longhand or a shorthand. */
export interface Property {
  readonly name: string;
  readonly longhands: readonly string[];
  /** A value for each of the longhands. Those left out get their initial one. */
  readonly parse: (reader: SheetReader) => readonly (Specified | undefined)[];
}

function named(prefix: string, endings: string): string[] {
  return endings.split(" ").map((ending) => `${prefix}-${ending}`);
}

function sides(prefix: string, ending = ""): string[] {
  return SIDES.map((side) => `${prefix}-${side}${ending}`);
}

function corners(prefix: string): string[] {
  return CORNERS.map((corner) => `${prefix}-${corner}-radius`);
}

function parseTextDecoration(reader: SheetReader): (Specified | undefined)[] {
  const parts = { line: tryKeyword(TEXT_LINES), style: tryKeyword(TEXT_LINE_STYLES), color: parseColor };
  const { line, style, color } = inAnyOrder(reader, parts);
  return [line, style, color];
}

const LINE = "width style color";
const BORDER_IMAGE = named("border-image", "source slice width repeat");

const SHORTHANDS: Readonly<Record<string, readonly [Property["longhands"], Property["parse"]]>> = {
  all: [[...LONGHANDS.keys()], (reader) => reader.expected("initial, inherit or unset")],
  font: [named("font", "family style variant weight stretch size"), parseFont],
  margin: [sides("margin"), (reader) => border.parseLengths(reader, border.MARGIN)],
  padding: [sides("padding"), (reader) => border.parseLengths(reader, border.PADDING)],
  border: [
    [...sides("border", "-width"), ...sides("border", "-style"), ...sides("border", "-color"), ...BORDER_IMAGE],
    (reader) => border.parseLine(reader).flatMap((part) => [part, part, part, part]),
  ],
  ...Object.fromEntries(sides("border").map((name) => [name, [named(name, LINE), border.parseLine]])),
  "border-width": [sides("border", "-width"), border.parseLineWidths],
  "border-style": [sides("border", "-style"), (reader) => readFour(reader, border.tryBorderStyle, "a border style")],
  "border-color": [sides("border", "-color"), border.parseBorderColors],
  "border-radius": [corners("border"), border.parseCorners],
  "border-image": [BORDER_IMAGE, border.parseBorderImage],
  outline: [named("outline", LINE), border.parseLine],
  "-gtk-outline-radius": [corners("-gtk-outline"), border.parseCorners],
  background: [named("background", "image position size repeat clip origin color"), parseBackground],
  transition: [named("transition", "property duration delay timing-function"), parseTransition],
  animation: [
    named("animation", "name iteration-count duration delay timing-function direction fill-mode"),
    parseAnimation,
  ],
  "text-decoration": [named("text-decoration", "line style color"), parseTextDecoration],
};

/** Deprecated names, each with the one to use. */
const RENAMED: ReadonlyMap<string, string> = new Map([
  ...[...corners("outline"), "outline-radius", "icon-shadow"].map((name) => [name, `-gtk-${name}`] as const),
  ["-gtk-image-effect", "-gtk-icon-effect"],
  ["gtk-key-bindings", "-gtk-key-bindings"],
]);

export const PROPERTIES: ReadonlyMap<string, Property> = new Map(
  [
    ...[...LONGHANDS].map(([name, { parse }]): Property => ({ name, longhands: [name], parse: (at) => [parse(at)] })),
    ...Object.entries(SHORTHANDS).map(([name, [longhands, parse]]): Property => ({ name, longhands, parse })),
  ].map((property) => [property.name, property]),
);

export function propertyNamed(name: string): Property | undefined {
  return PROPERTIES.get(name) ?? PROPERTIES.get(RENAMED.get(name) ?? "");
}

const WIDE_KEYWORDS = ["initial", "inherit", "unset"] as const;

/** What a declaration gives to one longhand. */
export type Setting = Specified | (typeof WIDE_KEYWORDS)[number];

/** A setting for each of the property's longhands. */
export function readSettings(reader: SheetReader, { longhands, parse }: Property): Setting[] {
  const word = reader.acceptAny(WIDE_KEYWORDS);
  const values = word ? [] : parse(reader);
  return longhands.map((_, index) => values[index] ?? word ?? "initial");
}

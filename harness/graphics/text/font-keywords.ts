// The words of a font description that stand for a weight, style, stretch, variant or gravity.
import type { FontDescription } from "./types.ts";

/** The words for each value of a field. The first is the one that is printed; the plain value prints none. */
type Vocabulary<Value> = readonly (readonly [value: Value, printed: string, ...synonyms: string[]])[];

/** One value for each word, in Pango's numbering, which `style=2` refers to. */
function vocabulary(...words: string[]): Vocabulary<string> {
  return words.map((word) => [word.toLowerCase() || "normal", word]);
}

const WEIGHTS: Vocabulary<number> = [
  [100, "Thin"],
  [200, "Ultra-Light", "Extra-Light"],
  [300, "Light"],
  [350, "Semi-Light", "Demi-Light"],
  [380, "Book"],
  [400, "", "Regular"],
  [500, "Medium"],
  [600, "Semi-Bold", "Demi-Bold"],
  [700, "Bold"],
  [800, "Ultra-Bold", "Extra-Bold"],
  [900, "Heavy", "Black"],
  [1000, "Ultra-Heavy", "Extra-Heavy", "Ultra-Black", "Extra-Black"],
];

const STRETCHES = vocabulary(
  ...["Ultra-Condensed", "Extra-Condensed", "Condensed", "Semi-Condensed", ""],
  ...["Semi-Expanded", "Expanded", "Extra-Expanded", "Ultra-Expanded"],
);

const FIELDS = {
  weight: WEIGHTS,
  style: [
    ["normal", "", "Roman"],
    ["oblique", "Oblique"],
    ["italic", "Italic"],
  ],
  stretch: STRETCHES,
  variant: vocabulary("", "Small-Caps", "All-Small-Caps", "Petite-Caps", "All-Petite-Caps", "Unicase", "Title-Caps"),
  gravity: [
    ["south", "Not-Rotated", "South"],
    ["east", "Rotated-Left", "East"],
    ["north", "Upside-Down", "North"],
    ["west", "Rotated-Right", "West"],
  ],
} satisfies Record<string, Vocabulary<string | number>>;

export type FontField = keyof typeof FIELDS;

/** In the order in which they are printed. */
const FIELD_NAMES = Object.keys(FIELDS) as FontField[];

/** What a description says of a field for which it has no word. */
export const PLAIN: FontDescription = { style: "normal", weight: 400, variant: "normal", stretch: "normal" };

const ASSIGNMENT = new RegExp(`^(${FIELD_NAMES.join("|")})=(.+)$`);
const LARGEST_NUMBER = 2 ** 31 - 1;

function rowsOf(field: FontField): Vocabulary<string | number> {
  return FIELDS[field];
}

/** Every way to write a word with any of its hyphens left out. */
function spellings(word: string): string[] {
  const [first = "", ...rest] = word.split("-");
  return rest.reduce((heads, part) => heads.flatMap((head) => [`${head}-${part}`, `${head}${part}`]), [first]);
}

/** What each keyword sets, by its spellings in lower case. */
const KEYWORDS = new Map<string, FontDescription>(
  FIELD_NAMES.flatMap((field) =>
    rowsOf(field).flatMap(([value, ...words]) =>
      words
        .filter(Boolean)
        .flatMap((word) => spellings(word.toLowerCase()).map((key) => [key, { [field]: value }] as const)),
    ),
  ),
);

function isNormal(word: string): boolean {
  return word.toLowerCase() === "normal";
}

/** One of a field's keywords, or a number: a weight, or else the place of a value in the field's table. */
function readValue(field: FontField, word: string): FontDescription | undefined {
  if (/^\+?\d+$/.test(word) && Number(word) <= LARGEST_NUMBER)
    return { [field]: field === "weight" ? Number(word) : (rowsOf(field)[Number(word)]?.[0] ?? PLAIN[field]) };
  const keyword = KEYWORDS.get(word.toLowerCase());
  return keyword && field in keyword ? keyword : undefined;
}

/** What a word of a description sets, such as `Bold` or `weight=450`; undefined if it is no keyword. */
export function parseKeyword(word: string): FontDescription | undefined {
  if (isNormal(word)) return {};
  const [, field, value] = ASSIGNMENT.exec(word) ?? [];
  return value ? readValue(field as FontField, value) : KEYWORDS.get(word.toLowerCase());
}

/** The value of a markup attribute for one field; undefined if it is not one of that field's. */
export function parseFontField(field: FontField, word: string): FontDescription | undefined {
  return isNormal(word) ? { [field]: PLAIN[field] ?? "south" } : readValue(field, word);
}

/** A word for each field that is set and is not plain. */
export function formatKeywords(font: FontDescription): string[] {
  const wordFor = (field: FontField): string =>
    rowsOf(field).find(([value]) => value === font[field])?.[1] ?? `${field}=${font[field]}`;
  return FIELD_NAMES.filter((field) => font[field] !== undefined)
    .map(wordFor)
    .filter(Boolean);
}

/** How wide a stretch is, from 0 for ultra-condensed to 8 for ultra-expanded. */
export function stretchRank(stretch: string = "normal"): number {
  return STRETCHES.findIndex(([value]) => value === stretch);
}

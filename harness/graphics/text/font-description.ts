import { type FontDescription, PANGO_SCALE } from "./types.ts";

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

const FIELD_NAMES = Object.keys(FIELDS) as FontField[];
const PLAIN: FontDescription = { style: "normal", weight: 400, variant: "normal", stretch: "normal" };
const SPACE = " \t\n\v\f\r";
const LARGEST_SIZE = 1_000_000;

/** Case does not matter, and the keyword's hyphens are optional. */
function spells(keyword: string, word: string): boolean {
  const rest = word.toLowerCase();
  let at = 0;
  for (const letter of keyword.toLowerCase()) {
    if (rest[at] === letter) at++;
    else if (letter !== "-") return false;
  }
  return keyword !== "" && at === rest.length;
}

/** One field from its keyword, or from its number when `numeric`. */
function readField(field: FontField, word: string, numeric: boolean): FontDescription | undefined {
  const entries: Vocabulary<string | number> = FIELDS[field];
  const named = entries.find(([, ...keywords]) => keywords.some((keyword) => spells(keyword, word)));
  if (named) return { [field]: named[0] };
  if (!numeric || !/^\+?\d+$/.test(word) || Number(word) >= 2 ** 31) return undefined;
  return { [field]: field === "weight" ? Number(word) : (entries[Number(word)]?.[0] ?? PLAIN[field]) };
}

/** The value of a markup attribute such as `weight="bold"` or `weight="700"`. */
export function parseFontField(field: FontField, word: string): FontDescription | undefined {
  return spells("Normal", word) ? { [field]: PLAIN[field] ?? "south" } : readField(field, word, true);
}

function readKeyword(word: string): FontDescription | undefined {
  if (spells("Normal", word)) return {};
  for (const field of FIELD_NAMES) {
    const prefixed = word.startsWith(`${field}=`);
    const found = readField(field, prefixed ? word.slice(field.length + 1) : word, prefixed);
    if (found) return found;
  }
  return undefined;
}

function readSize(word: string): FontDescription | undefined {
  const [, number, unit] = /^(\+?0x[\da-f]+|[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(px)?$/i.exec(word) ?? [];
  const size = Number(number?.replace("+", ""));
  if (!(size >= 0 && size <= LARGEST_SIZE) || (unit !== undefined && unit !== "px")) return undefined;
  return { size: Math.floor(size * PANGO_SCALE + 0.5), absolute: unit !== undefined };
}

function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (end > 0 && SPACE.includes(text.charAt(end - 1))) end--;
  while (start < end && SPACE.includes(text.charAt(start))) start++;
  return text.slice(start, end);
}

function splitLastWord(text: string, separators = `${SPACE},`): [before: string, word: string] {
  const trimmed = trim(text);
  let start = trimmed.length;
  while (start > 0 && !separators.includes(trimmed.charAt(start - 1))) start--;
  return [trimmed.slice(0, start), trimmed.slice(start)];
}

/** Reads `[FAMILIES] [KEYWORDS] [SIZE] [@VARIATIONS]`. It cannot fail: whatever is not understood is the family. */
export function parseFontDescription(text: string): FontDescription {
  let font = PLAIN;
  let rest = text;
  const take = (read: (word: string) => FontDescription | undefined, separators?: string): boolean => {
    const [before, word] = splitLastWord(rest, separators);
    const fields = word === "" ? undefined : read(word);
    if (fields) [font, rest] = [{ ...font, ...fields }, before];
    return fields !== undefined;
  };
  take((word) => (word.startsWith("@") ? { variations: word.slice(1) } : undefined), SPACE);
  take(readSize);
  while (take(readKeyword));
  const families = trim(trim(rest).replace(/,$/, ""));
  return families === "" ? font : { family: families.split(",").map(trim).join(","), ...font };
}

function printField(field: FontField, font: FontDescription): string {
  const value = font[field];
  if (value === undefined) return "";
  const entries: Vocabulary<string | number> = FIELDS[field];
  return entries.find(([candidate]) => candidate === value)?.[1] ?? `${field}=${value}`;
}

export function formatFontDescription(font: FontDescription): string {
  const keywords = FIELD_NAMES.map((field) => printField(field, font)).filter(Boolean);
  const [, ending] = splitLastWord(font.family ?? "");
  const endsText = keywords.length === 0 && font.size === undefined;
  const ambiguous = ending !== "" && (readKeyword(ending) || (endsText && readSize(ending)));
  const name = [`${font.family ?? ""}${ambiguous ? "," : ""}`, ...keywords].filter(Boolean).join(" ") || "Normal";
  const size = font.size === undefined ? "" : ` ${font.size / PANGO_SCALE}${font.absolute ? "px" : ""}`;
  return `${name}${size}${font.variations ? ` @${font.variations}` : ""}`;
}

/** `base` with each field that `over` sets replaced. */
export function mergeFonts(base: FontDescription, over: FontDescription): FontDescription {
  return over.size === undefined ? { ...base, ...over } : { ...base, ...over, absolute: over.absolute ?? false };
}

/** How wide a stretch is, from 0 for ultra-condensed to 8 for ultra-expanded. */
export function stretchRank(stretch: string = "normal"): number {
  return STRETCHES.findIndex(([value]) => value === stretch);
}

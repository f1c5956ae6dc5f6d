// Pango's names for fonts: `[FAMILIES] [KEYWORDS] [SIZE] [@VARIATIONS]`, as in `Cantarell, Sans Bold Italic 10 @wdth=80`.
import { formatKeywords, PLAIN, parseKeyword } from "./font-keywords.ts";
import { type FontDescription, PANGO_SCALE } from "./types.ts";

export { type FontField, parseFontField, stretchRank } from "./font-keywords.ts";

/** Only ASCII's white space separates words. */
const WORD = /[^ \t\n\v\f\r]+/g;
const FIRST_TO_LAST_WORD = /[^ \t\n\v\f\r](?:.*[^ \t\n\v\f\r])?/s;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const HEXADECIMAL = /^\+?0x[\da-f]+$/i;
const LARGEST_SIZE = 1_000_000;

/** A word, and where it starts. */
interface Word {
  readonly text: string;
  readonly start: number;
}

function wordsIn(text: string, from = 0): Word[] {
  return Array.from(text.slice(from).matchAll(WORD), (match) => ({ text: match[0], start: from + match.index }));
}

/** The words after the last comma. Only these can be keywords or a size: a comma marks the end of a family. */
function wordsAfterCommas(text: string): Word[] {
  return wordsIn(text, text.lastIndexOf(",") + 1);
}

function trim(text: string): string {
  return FIRST_TO_LAST_WORD.exec(text)?.[0] ?? "";
}

function parseSize(word: string): FontDescription | undefined {
  const absolute = word.endsWith("px");
  const number = absolute ? word.slice(0, -2) : word;
  if (!DECIMAL.test(number) && !HEXADECIMAL.test(number)) return undefined;
  const size = Number(number.replace(/^\+/, ""));
  return size >= 0 && size <= LARGEST_SIZE ? { size: Math.floor(size * PANGO_SCALE + 0.5), absolute } : undefined;
}

function parseFamilies(list: string): FontDescription {
  const names = trim(list).replace(/,$/, "").split(",");
  const family = names.map(trim).join(",");
  return family ? { family } : {};
}

/** `[FAMILIES] [KEYWORDS] [SIZE]`. The families reach as far as the last word that means nothing else. */
function parseName(name: string): FontDescription {
  const words = wordsAfterCommas(name);
  const meanings = words.map(
    ({ text }, index) => parseKeyword(text) ?? (index === words.length - 1 ? parseSize(text) : undefined),
  );
  const familyWords = meanings.lastIndexOf(undefined) + 1;
  // Of two keywords for one field, the left one counts.
  const fields = meanings
    .slice(familyWords)
    .reverse()
    .flatMap((meaning) => Object.entries(meaning ?? {}));
  return { ...PLAIN, ...Object.fromEntries(fields), ...parseFamilies(name.slice(0, words[familyWords]?.start)) };
}

/** Any text is a description: what is not understood is taken for a family. */
export function parseFontDescription(text: string): FontDescription {
  const last = wordsIn(text).at(-1);
  if (!last?.text.startsWith("@")) return parseName(text);
  return { ...parseName(text.slice(0, last.start)), variations: last.text.slice(1) };
}

/** With a comma after them, if their last word would be read back as something else. `isLast`: nothing follows them. */
function formatFamilies(families: string, isLast: boolean): string {
  const word = wordsAfterCommas(families).at(-1)?.text ?? "";
  return parseKeyword(word) || (isLast && parseSize(word)) ? `${families},` : families;
}

export function formatFontDescription(font: FontDescription): string {
  const keywords = formatKeywords(font);
  const size = font.size === undefined ? "" : `${font.size / PANGO_SCALE}${font.absolute ? "px" : ""}`;
  const families = formatFamilies(font.family ?? "", keywords.length === 0 && !size);
  const name = [families, ...keywords].filter(Boolean).join(" ") || "Normal";
  return [name, size, font.variations && `@${font.variations}`].filter(Boolean).join(" ");
}

/** `base` with each field that `over` sets replaced. */
export function mergeFonts(base: FontDescription, over: FontDescription): FontDescription {
  return over.size === undefined ? { ...base, ...over } : { ...base, ...over, absolute: over.absolute ?? false };
}

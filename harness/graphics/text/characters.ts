import { createRequire } from "node:module";
import type { Bidi } from "bidi-js";
import { BoundedCache } from "../../base/cache/bounded-cache.ts";
import type { Direction } from "../../base/geometry/direction.ts";
import type { Range } from "./types.ts";

/** Nothing below the Hebrew block is written from right to left or changes the direction. */
const MAY_BE_RTL = /[\u0590-\uffff]/;

const SCRIPTS = (
  "Latn Cyrl Grek Arab Hebr Hani Hira Kana Hang Armn Geor Thai Laoo Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh " +
  "Tibt Mymr Khmr Ethi Cher Cans Ogam Runr Mong Syrc Thaa Nkoo Tfng Bopo Brai Copt Lisu Ital"
).split(" ");

const scripts = new BoundedCache<string, string>(5000);
let loadedBidi: Bidi | undefined;

/** Most scenes never need the tables, which take a while to unpack. */
function bidi(): Bidi {
  loadedBidi ??= (createRequire(import.meta.url)("bidi-js") as () => Bidi)();
  return loadedBidi;
}

/** The direction of the first character that has one. */
export function strongDirection(text: string): Direction | undefined {
  for (const character of text) {
    if (character < "\u00aa") {
      if (/[a-z]/i.test(character)) return "ltr";
      continue;
    }
    const type = bidi().getBidiCharTypeName(character);
    if (["L", "LRE", "LRO"].includes(type)) return "ltr";
    if (["R", "AL", "RLE", "RLO"].includes(type)) return "rtl";
  }
  return undefined;
}

/** The embedding level of each UTF-16 unit: odd ones run from right to left. */
export function embeddingLevels(text: string, base: Direction): Uint8Array {
  if (base === "ltr" && !MAY_BE_RTL.test(text)) return new Uint8Array(text.length);
  // The library looks at single units, so each pair is replaced by two units of the same kind.
  const standIns: Record<string, string> = { L: "aa", R: "\u05d0\u05d0", AL: "\u0627\u0627", NSM: "\u0300\u0300" };
  const narrow = text.replace(/[\u{10000}-\u{10ffff}]/gu, (pair) => standIns[bidi().getBidiCharTypeName(pair)] ?? "!!");
  return bidi().getEmbeddingLevels(narrow, base).levels;
}

/** The ISO 15924 code; empty for punctuation, marks and the like, which go with the text around them. */
export function scriptOf(character: string): string {
  if (character < "\u00aa") return /[a-z]/i.test(character) ? "Latn" : "";
  return scripts.obtain(character, () => {
    if (/[\p{sc=Zyyy}\p{sc=Zinh}\p{Cn}\p{Co}\p{Cs}]/u.test(character)) return "";
    return SCRIPTS.find((code) => new RegExp(`\\p{sc=${code}}`, "u").test(character)) ?? "Zzzz";
  });
}

/** The script of each UTF-16 unit. A closing bracket has the script that its opening bracket had. */
export function scriptRuns(text: string): string[] {
  const characters = [...text];
  let current = characters.map(scriptOf).find(Boolean) ?? "";
  const brackets: { closing: string; script: string }[] = [];
  return characters.flatMap((character) => {
    const closing = ")]}>»›’”"["([{<«‹‘“".indexOf(character)];
    if (closing) brackets.push({ closing, script: current });
    else if (")]}>»›’”".includes(character)) {
      while (brackets.length > 0 && brackets.at(-1)?.closing !== character) brackets.pop();
      current = brackets.pop()?.script ?? current;
    }
    current = scriptOf(character) || current;
    return character.length === 1 ? [current] : [current, current];
  });
}

export function characterAt(text: string, index: number): string {
  const code = text.codePointAt(index);
  return code === undefined ? "" : String.fromCodePoint(code);
}

/** Whether a cursor can stand before `index`: not inside a character, nor between it and its marks. */
export function startsGrapheme(text: string, index: number): boolean {
  if (index <= 0 || index >= text.length || (text.charCodeAt(index) < 0x300 && text[index - 1] !== "\r")) return true;
  if (text[index - 1] === "\r") return text[index] !== "\n";
  return !/[\p{M}\p{Cs}\p{Emoji_Modifier}\u200c\u200d]/u.test(characterAt(text, index));
}

export function isWhite(character: string): boolean {
  return /[\t\n\f\r\p{Z}]/u.test(character);
}

export function splitParagraphs(text: string): Range[] {
  const paragraphs: Range[] = [];
  let start = 0;
  for (const { 0: separator, index } of text.matchAll(/\r\n|[\n\r\u2029]/g)) {
    paragraphs.push({ start, end: index });
    start = index + separator.length;
  }
  return [...paragraphs, { start, end: text.length }];
}

import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { lowerKey } from "./keysyms.ts";

export const MODIFIERS = [
  "Release",
  "Shift",
  "Control",
  "Alt",
  "Mod2",
  "Mod3",
  "Mod4",
  "Mod5",
  "Meta",
  "Hyper",
  "Super",
] as const;
export type Modifier = (typeof MODIFIERS)[number];

const SPELLINGS = new Map<string, Modifier>([
  ...MODIFIERS.map((modifier) => [modifier.toLowerCase(), modifier] as const),
  ["primary", "Control"],
  ["ctrl", "Control"],
  ["ctl", "Control"],
  ["shft", "Shift"],
  ["mod1", "Alt"],
]);

export interface Accelerator {
  /** The X name of the key, in lower case where it has one. */
  readonly key: string;
  readonly modifiers: ReadonlySet<Modifier>;
}

/** The words in angle brackets at the start of an accelerator, and the rest. */
export function splitAccelerator(text: string): { words: string[]; key: string } {
  const words: string[] = [];
  let start = 0;
  while (text[start] === "<") {
    const end = text.indexOf(">", start);
    if (end < 0) return { words, key: "" };
    words.push(text.slice(start + 1, end));
    start = end + 1;
  }
  return { words, key: text.slice(start) };
}

export function modifierNamed(word: string): Modifier | undefined {
  return SPELLINGS.get(word.toLowerCase());
}

/** Reads `<Control><Shift>a`. As in GTK, a modifier that is not known is skipped; a key that is not known gives undefined. */
export function parseAccelerator(text: string): Accelerator | undefined {
  const { words, key: name } = splitAccelerator(text);
  const key = lowerKey(name);
  return key === undefined
    ? undefined
    : { key, modifiers: new Set(words.flatMap((word) => modifierNamed(word) ?? [])) };
}

/** The same for a key that a user asks about. */
export function requireAccelerator(text: string): Accelerator {
  const accelerator = parseAccelerator(text);
  if (accelerator) return accelerator;
  throw new InputError(`"${text}" names no key that GTK knows; write one such as <Control>a`);
}

export function formatAccelerator({ key, modifiers }: Accelerator): string {
  return `${MODIFIERS.map((modifier) => (modifiers.has(modifier) ? `<${modifier}>` : "")).join("")}${key}`;
}

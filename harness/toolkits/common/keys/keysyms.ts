import { KEYSYM_NAMES } from "./keysym-names.ts";

/** A code above this is a Unicode code point plus this. */
const UNICODE_KEYS = 0x1000000;

interface Keysyms {
  readonly codes: Map<string, number>;
  readonly names: Map<number, string>;
  readonly characters: Map<number, string>;
  readonly byCharacter: Map<string, number>;
}

let table: Keysyms | undefined;

function readTable(): Keysyms {
  const read: Keysyms = { codes: new Map(), names: new Map(), characters: new Map(), byCharacter: new Map() };
  let code = 0;
  for (const word of KEYSYM_NAMES.trim().split(/\s+/)) {
    if (word.startsWith("@")) {
      code = Number.parseInt(word.slice(1), 16);
      continue;
    }
    const [names = "", point] = word.split("=");
    for (const name of names.split("/").reverse()) {
      read.codes.set(name, code);
      read.names.set(code, name);
    }
    if (point !== undefined || code <= 0xff) {
      const character = String.fromCodePoint(point === undefined ? code : Number.parseInt(point, 16));
      read.characters.set(code, character);
      if (!read.byCharacter.has(character)) read.byCharacter.set(character, code);
    }
    code++;
  }
  return read;
}

function keysyms(): Keysyms {
  table ??= readTable();
  return table;
}

function codeOf(name: string): number | undefined {
  const known = keysyms().codes.get(name);
  if (known !== undefined) return known;
  if (/^0x[0-9a-f]{1,8}$/i.test(name)) return Number(name) || undefined;
  const point = /^U[0-9a-fA-F]{1,6}$/.test(name) ? Number.parseInt(name.slice(1), 16) : 0;
  if (point < 0x20 || (point > 0x7e && point < 0xa0) || point > 0x10ffff) return undefined;
  return point <= 0xff ? point : point + UNICODE_KEYS;
}

function nameOf(code: number): string {
  const unnamed = isUnicodeKey(code)
    ? `U${(code - UNICODE_KEYS).toString(16).toUpperCase().padStart(4, "0")}`
    : undefined;
  return keysyms().names.get(code) ?? unnamed ?? `0x${code.toString(16)}`;
}

function isUnicodeKey(code: number): boolean {
  return code > UNICODE_KEYS && code <= UNICODE_KEYS + 0x10ffff;
}

export function keyNames(): Iterable<string> {
  return keysyms().codes.keys();
}

/** The character that a key types, if any. */
export function keyCharacter(name: string): string | undefined {
  const code = codeOf(name) ?? 0;
  return isUnicodeKey(code) ? String.fromCodePoint(code - UNICODE_KEYS) : keysyms().characters.get(code);
}

function recase(name: string, change: (character: string) => string): string | undefined {
  const code = codeOf(name);
  if (code === undefined) return undefined;
  const changed = change(keyCharacter(name) ?? "");
  if ([...changed].length !== 1) return nameOf(code);
  if (isUnicodeKey(code)) return nameOf(UNICODE_KEYS + (changed.codePointAt(0) ?? 0));
  return nameOf(keysyms().byCharacter.get(changed) ?? code);
}

/** The first name of the key's lower-case form; undefined when there is no such key. */
export function lowerKey(name: string): string | undefined {
  return recase(name, (character) => character.toLowerCase());
}

export function upperKey(name: string): string | undefined {
  return recase(name, (character) => character.toUpperCase());
}

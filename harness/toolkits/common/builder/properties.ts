import type { Color } from "../../../base/color/color.ts";
import { parseColor } from "../../../base/color/parse.ts";
import { InputError, type Position } from "../../../base/diagnostics/diagnostic.ts";
import type { PropertySet, PropertyValue } from "../../../model/object-spec.ts";

const TRUE_WORDS = new Set(["true", "yes", "t", "y", "1"]);
const FALSE_WORDS = new Set(["false", "no", "f", "n", "0"]);
const LARGEST_INT = 2 ** 31 - 1;

/** Finds a nickname from itself or from its C name (`GTK_SHADOW_ETCHED_IN`), where the longest ending wins. */
function findNickname<T extends string>(text: string, nicknames: readonly T[]): T | undefined {
  const name = text.trim().toLowerCase().replaceAll("_", "-");
  const exact = nicknames.find((nickname) => nickname === name);
  if (exact !== undefined || !/^(gtk|gdk|pango)-/.test(name)) return exact;
  return nicknames.filter((nickname) => name.endsWith(`-${nickname}`)).sort((a, b) => b.length - a.length)[0];
}

/** An object's properties or packing, converted on request. A value of the wrong form throws an `InputError`. */
export class Properties {
  readonly #values = new Map<string, PropertyValue>();
  readonly #positions = new Map<string, Position>();
  readonly #owner: string;
  readonly #at: Position | undefined;

  constructor(owner: string, set: PropertySet, at?: Position) {
    this.#owner = owner;
    this.#at = at;
    this.assign(set);
  }

  assign({ values, positions }: PropertySet): void {
    for (const [name, value] of Object.entries(values)) this.#values.set(name, value);
    for (const [name, at] of Object.entries(positions ?? {})) this.#positions.set(name, at);
  }

  set(name: string, value: PropertyValue): void {
    this.#values.set(name, value);
  }

  delete(name: string): void {
    this.#values.delete(name);
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  /** In the order written, which is the order that GtkBuilder sets them in. */
  get names(): string[] {
    return [...this.#values.keys()];
  }

  raw(name: string): PropertyValue | undefined {
    return this.#values.get(name);
  }

  position(name: string): Position | undefined {
    return this.#positions.get(name) ?? this.#at;
  }

  string(name: string): string | undefined {
    const value = this.raw(name);
    if (typeof value === "object") return this.refuse(name, "text");
    return value === undefined ? undefined : String(value);
  }

  flag(name: string, fallback: boolean): boolean {
    const value = this.raw(name) ?? fallback;
    if (typeof value === "boolean") return value;
    const word = String(value).trim().toLowerCase();
    return TRUE_WORDS.has(word) || (FALSE_WORDS.has(word) ? false : this.refuse(name, "True or False"));
  }

  double(name: string, fallback: number): number {
    const value = this.raw(name) ?? fallback;
    if (typeof value === "string" && /^\s*-?\d+,\d+\s*$/.test(value))
      this.refuse(name, "a number with a decimal point");
    const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
    return typeof number === "number" && Number.isFinite(number) ? number : this.refuse(name, "a number");
  }

  /** Rounded to single precision, in which GTK keeps alignments. */
  float(name: string, fallback: number): number {
    return Math.fround(this.double(name, fallback));
  }

  int(name: string, fallback: number): number {
    const value = Math.trunc(this.double(name, fallback));
    return Math.abs(value) <= LARGEST_INT ? value : this.refuse(name, "a whole number that fits in 32 bits");
  }

  /** An enumeration, given by nickname, C name or number. `nicknames` are in GTK's order, counted from `first`. */
  choice<T extends string>(name: string, nicknames: readonly T[], fallback: T, first = 0): T {
    const text = this.string(name);
    if (text === undefined) return fallback;
    const found = /^\s*\d+\s*$/.test(text) ? nicknames[Number(text) - first] : findNickname(text, nicknames);
    return found ?? this.refuse(name, `one of ${nicknames.join(", ")}`);
  }

  /** Flags joined by `|`, or their sum. `nicknames` are in the order of their bits. */
  flags<T extends string>(name: string, nicknames: readonly T[], fallback: readonly T[]): readonly T[] {
    const text = this.string(name);
    if (text === undefined) return fallback;
    if (/^\s*\d*\s*$/.test(text)) return nicknames.filter((_, bit) => Number(text) & (1 << bit));
    const allowed = `any of ${nicknames.join(", ")}`;
    return text.split("|").map((part) => findNickname(part, nicknames) ?? this.refuse(name, allowed));
  }

  color(name: string): Color | undefined {
    const text = this.string(name);
    return text === undefined ? undefined : (parseColor(text) ?? this.refuse(name, "a colour"));
  }

  refuse(name: string, allowed: string): never {
    const value = this.raw(name);
    const given = typeof value === "object" ? `a ${value.type}` : JSON.stringify(value);
    throw new InputError(`${this.#owner}: "${name}" is ${given}, but must be ${allowed}`, this.position(name));
  }
}

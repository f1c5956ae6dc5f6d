import type { Color } from "../../../base/color/color.ts";
import { parseColor } from "../../../base/color/parse.ts";
import { InputError, type Position } from "../../../base/diagnostics/diagnostic.ts";
import type { PropertySet, PropertyValue } from "../../../model/object-spec.ts";
import { warnOfBadValue } from "./bad-values.ts";
import { type LeadingNumber, leadingDecimal, leadingInteger } from "./numbers.ts";

const TRUE_WORDS = new Set(["true", "yes", "t", "y", "1"]);
const FALSE_WORDS = new Set(["false", "no", "f", "n", "0"]);
/** Properties that give a share of the spare room. */
const SHARE = /[xy]align$|^[xy]scale$/;
const LARGEST_INT = 2 ** 31 - 1;

/** Finds a nickname from itself or from its C name (`GTK_SHADOW_ETCHED_IN`), where the longest ending wins. */
function findNickname<T extends string>(text: string, nicknames: readonly T[]): T | undefined {
  const name = text.trim().toLowerCase().replaceAll("_", "-");
  const exact = nicknames.find((nickname) => nickname === name);
  if (exact !== undefined || !/^(gtk|gdk|pango)-/.test(name)) return exact;
  return nicknames.filter((nickname) => name.endsWith(`-${nickname}`)).sort((a, b) => b.length - a.length)[0];
}

/**
 * An object's properties or packing, converted on request. A value of the wrong form is ignored with a warning if it comes
 * from a GtkBuilder file, as in GTK. In a TypeScript scene it throws an `InputError`.
 */
export class Properties {
  readonly isSetTwice: boolean;
  readonly #values = new Map<string, PropertyValue>();
  readonly #positions = new Map<string, Position>();
  readonly #owner: string;
  readonly #at: Position | undefined;

  constructor(owner: string, set: PropertySet, at?: Position) {
    this.#owner = owner;
    this.#at = at;
    this.isSetTwice = set.isSetTwice ?? false;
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
    return TRUE_WORDS.has(word) || (FALSE_WORDS.has(word) ? false : this.ignore(name, "True or False", fallback));
  }

  double(name: string, fallback: number): number {
    return this.#number(name, leadingDecimal, fallback);
  }

  /** Rounded to single precision, in which GTK keeps alignments. */
  float(name: string, fallback: number): number {
    const value = Math.fround(this.double(name, fallback));
    const isOutOfRange = SHARE.test(name) && this.#positions.has(name) && (value < 0 || value > 1);
    return isOutOfRange ? this.ignore(name, "from 0 to 1", Math.fround(fallback)) : value;
  }

  int(name: string, fallback: number): number {
    const value = Math.trunc(this.#number(name, leadingInteger, fallback));
    return Math.abs(value) <= LARGEST_INT ? value : this.refuse(name, "a whole number that fits in 32 bits");
  }

  /** An enumeration, given by nickname, C name or number. `nicknames` are in GTK's order, counted from `first`. */
  choice<T extends string>(name: string, nicknames: readonly T[], fallback: T, first = 0): T {
    const text = this.string(name);
    if (text === undefined) return fallback;
    const number = leadingInteger(text)?.value;
    const found = number === undefined ? findNickname(text, nicknames) : nicknames[number - first];
    return found ?? this.ignore(name, `one of ${nicknames.join(", ")}`, fallback);
  }

  /** Flags joined by `|`, or their sum. `nicknames` are in the order of their bits. */
  flags<T extends string>(name: string, nicknames: readonly T[], fallback: readonly T[]): readonly T[] {
    const text = this.string(name);
    if (text === undefined) return fallback;
    const sum = leadingInteger(text)?.value;
    if (sum !== undefined) return nicknames.filter((_, bit) => sum & (1 << bit));
    const parts = text.split("|").filter((part) => part.trim() !== "");
    const found = parts.flatMap((part) => findNickname(part, nicknames) ?? []);
    return found.length === parts.length ? found : this.ignore(name, `any of ${nicknames.join(", ")}`, fallback);
  }

  color(name: string): Color | undefined {
    const text = this.string(name);
    return text === undefined ? undefined : (parseColor(text) ?? this.ignore(name, "a colour", undefined));
  }

  /** For a value that no picture can be made with. */
  refuse(name: string, allowed: string): never {
    throw new InputError(this.#fault(name, allowed), this.position(name));
  }

  /** For a value that GtkBuilder would leave unset. */
  ignore<T>(name: string, allowed: string, fallback: T): T {
    this.warn(name, this.#fault(name, allowed));
    return fallback;
  }

  warn(name: string, fault: string, outcome = "GTK ignores it"): void {
    const at = this.#positions.get(name);
    if (!at) throw new InputError(fault, this.#at);
    warnOfBadValue(fault, outcome, at);
  }

  #fault(name: string, allowed: string): string {
    const value = this.raw(name);
    const given = typeof value === "object" ? `a ${value.type}` : JSON.stringify(value);
    return `${this.#owner}: "${name}" is ${given}, but must be ${allowed}`;
  }

  #number(name: string, read: (text: string) => LeadingNumber | undefined, fallback: number): number {
    const value = this.raw(name) ?? fallback;
    if (typeof value === "number" && Number.isFinite(value)) return value;
    const number = typeof value === "string" ? read(value) : undefined;
    if (!number) return this.ignore(name, "a number", fallback);
    // Glade itself writes a fraction after some whole numbers.
    if (!/^(?:\.\d*)?$/.test(number.rest)) {
      const allowed = /^,\d/.test(number.rest) ? "a number with a decimal point" : "a number alone";
      this.warn(name, this.#fault(name, allowed), `GTK reads it as ${number.value}`);
    }
    return number.value;
  }
}

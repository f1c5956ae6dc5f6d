import { formatColorShort } from "../../../base/color/color.ts";
import { ColorReader, truncateToInt } from "../rc/color-expression.ts";
import { quote, type RawValue } from "../rc/raw-value.ts";
import { RcError, Reader } from "../rc/reader.ts";
import { type ChoiceSpec, INT_MAX, type NumberSpec, type TypedValue, type ValueSpec } from "./value-spec.ts";

/** Why GTK ignores a value. The message follows the property's name. */
export interface Mismatch {
  readonly rule: string;
  readonly message: string;
}

type Conversion = { readonly value: TypedValue } | Mismatch;

const NOWHERE = { file: "<value>", line: 1, column: 1 };
const EXPECTED = {
  number: "a number",
  flag: "1 or 0",
  string: "a string",
  color: 'a colour, such as "#rrggbb" or @name',
  border: "{ left, right, top, bottom } in whole numbers",
  size: "{ width, height } in whole numbers",
};

function cName({ prefix }: ChoiceSpec, nick: string): string {
  return prefix + nick.toUpperCase().replaceAll("-", "_");
}

function mismatch(rule: string, expected: string, raw: RawValue): Mismatch {
  return { rule, message: `takes ${expected}, not ${raw.written.slice(0, 80)}; GTK ignores the value` };
}

function toNumber(number: number, raw: RawValue, spec: NumberSpec): Conversion {
  const isWhole = spec.cast(0.5) === 0;
  const value = spec.cast(raw.kind === "float" && isWhole ? truncateToInt(number) : number);
  if (value >= spec.min && value <= spec.max) return { value };
  const range = spec.max >= INT_MAX ? `${spec.min} or more` : `${spec.min} to ${spec.max}`;
  return mismatch("property-range", range, raw);
}

function toText(raw: RawValue): string {
  if (raw.kind === "wiped") return "";
  if ("text" in raw) return raw.text;
  return raw.kind === "int" ? String(raw.number) : raw.number.toFixed(6);
}

function readInts(reader: Reader, count: number): number[] {
  const ints = Array.from({ length: count }, (_, index) => {
    reader.expect(index === 0 ? "{" : ",");
    return reader.int();
  });
  reader.expect("}");
  return ints;
}

function readChoice(reader: Reader, spec: ChoiceSpec): string | undefined {
  const bracketed = reader.accept("(");
  const { kind, text, number } = reader.next();
  if (bracketed) reader.expect(")");
  if (kind === "int") return spec.nicks[number | 0];
  return kind === "word" ? spec.nicks.find((nick) => text === nick || text === cName(spec, nick)) : undefined;
}

function readStructured(reader: Reader, spec: ValueSpec): TypedValue {
  if (spec.type === "choice") return readChoice(reader, spec);
  if (spec.type === "color") return new ColorReader(reader, []).expression();
  const [first = 0, second = 0, top = 0, bottom = 0] = readInts(reader, spec.type === "size" ? 2 : 4);
  return spec.type === "size" ? { width: first, height: second } : { left: first, right: second, top, bottom };
}

function toStructured(raw: RawValue, spec: ValueSpec): TypedValue {
  const reader = new Reader(raw.kind === "string" ? quote(raw.text) : toText(raw), NOWHERE);
  try {
    const value = readStructured(reader, spec);
    return reader.peek().kind === "end" ? value : undefined;
  } catch (error) {
    if (error instanceof RcError) return undefined;
    throw error;
  }
}

/** Gives a value its type, as GTK does when a widget asks for it. */
export function convertValue(raw: RawValue, spec: ValueSpec): Conversion {
  if (spec.type === "string" && raw.kind !== "wiped") return { value: toText(raw) };
  if (spec.type === "flag" && raw.kind === "int") return { value: raw.number !== 0 };
  if (spec.type === "number" && "number" in raw) return toNumber(raw.number, raw, spec);
  const isPlain = spec.type === "flag" || spec.type === "number" || spec.type === "string";
  const value = isPlain ? undefined : toStructured(raw, spec);
  if (value !== undefined) return { value };
  if (spec.type === "color" && /"@/.test(raw.written)) return mismatch("quoted-color", "@name without quotes", raw);
  if (spec.type !== "choice") return mismatch("property-type", EXPECTED[spec.type], raw);
  const names = spec.nicks.map((nick) => cName(spec, nick));
  return mismatch("property-type", `one of ${names.join(", ")} without quotes`, raw);
}

/** A typed value as a gtkrc would give it. */
export function formatValue(value: TypedValue): string {
  if (value === undefined) return "unset";
  if (typeof value === "boolean") return value ? "1" : "0";
  if (typeof value === "number") return String(Number.isInteger(value) ? value : Number(value.toPrecision(7)));
  if (typeof value === "string") return /^[a-z][a-z-]*$/.test(value) ? value : quote(value);
  return "red" in value ? formatColorShort(value) : `{ ${Object.values(value).join(", ")} }`;
}

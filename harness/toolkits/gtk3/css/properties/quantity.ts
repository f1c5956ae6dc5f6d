import type { Reader } from "../reader.ts";
import type { Computed, Parse, Scope, Specified } from "../specified.ts";
import type { Length } from "../values.ts";

/** Which numbers a place takes. */
export interface Allowed {
  readonly number?: boolean;
  readonly length?: boolean;
  readonly percent?: boolean;
  readonly angle?: boolean;
  readonly time?: boolean;
  readonly positive?: boolean;
  /** A number without a unit is taken as pixels, with a warning. */
  readonly bare?: boolean;
}

/** The units of computed values, in the order that GTK prints a sum. */
const BASE_UNITS = ["", "deg", "px", "s", "%"] as const;
type BaseUnit = (typeof BASE_UNITS)[number];

interface Unit {
  readonly kind: keyof Allowed;
  readonly base: BaseUnit;
  readonly convert?: (value: number, scope: Scope) => number;
}

interface Term {
  readonly value: number;
  readonly unit: Unit;
}

/** A number with its unit, or the terms of a `calc()`. */
export type Quantity = readonly Term[];

function fontSize(scope: Scope): number {
  if (scope.longhand !== "font-size") return scope.own("font-size");
  return scope.parent("font-size") ?? scope.defaultFontSize();
}

function physical(perInch: number): Unit {
  return { kind: "length", base: "px", convert: (value, scope) => (value * scope.own("-gtk-dpi")) / perInch };
}

const NUMBER: Unit = { kind: "number", base: "" };
const PERCENT: Unit = { kind: "percent", base: "%" };
const PX: Unit = { kind: "length", base: "px" };
const DEG: Unit = { kind: "angle", base: "deg" };
const SECONDS: Unit = { kind: "time", base: "s" };

const UNITS: ReadonlyMap<string, Unit> = new Map<string, Unit>([
  ["px", PX],
  ["pt", physical(72)],
  ["pc", physical(6)],
  ["in", physical(1)],
  ["cm", physical(2.54)],
  ["mm", physical(25.4)],
  ["em", { ...PX, convert: (value, scope) => value * fontSize(scope) }],
  ["ex", { ...PX, convert: (value, scope) => value * 0.5 * fontSize(scope) }],
  ["rem", { ...PX, convert: (value, scope) => value * scope.defaultFontSize() }],
  ["deg", DEG],
  ["rad", { ...DEG, convert: (value) => (value * 180) / Math.PI }],
  ["grad", { ...DEG, convert: (value) => (value * 360) / 400 }],
  ["turn", { ...DEG, convert: (value) => value * 360 }],
  ["s", SECONDS],
  ["ms", { ...SECONDS, convert: (value) => value / 1000 }],
]);

const PERCENT_OF_FONT: Unit = { ...PX, convert: (value, scope) => (value / 100) * fontSize(scope) };
const START = /[+-]?[\d.]|calc|-gtk-win32-(?:size|part-)/iy;

export function percent(value: number): Quantity {
  return [{ value, unit: PERCENT }];
}

export function pixels(value: number): Quantity {
  return [{ value, unit: PX }];
}

export function hasPercent(quantity: Quantity): boolean {
  return quantity.some(({ unit }) => unit === PERCENT);
}

export function total(quantity: Quantity): number {
  return quantity.reduce((sum, { value }) => sum + value, 0);
}

export function refuseWin32(reader: Reader): void {
  if (reader.sees("-gtk-win32-")) reader.fail(`${reader.found} works only on Windows`, undefined, "css-unsupported");
}

function unitsFor(allowed: Allowed): string {
  const names = [...UNITS].filter(([, { kind }]) => allowed[kind]).map(([name]) => name);
  return [...names, ...(allowed.percent ? ["%"] : []), ...(allowed.number ? ["none"] : [])].join(", ");
}

function readUnit(reader: Reader, allowed: Allowed, value: number, start: number): Unit {
  const name = reader.takeIdentifier();
  if (name !== undefined) {
    const unit = UNITS.get(name.toLowerCase());
    if (unit && allowed[unit.kind]) return unit;
    reader.fail(`the unit "${name}" cannot be used here; these can: ${unitsFor(allowed)}`, start);
  }
  if (allowed.percent && reader.take("%")) return PERCENT;
  if (value === 0) return [NUMBER, PX, DEG, SECONDS].find(({ kind }) => allowed[kind]) ?? PERCENT;
  if (allowed.bare) {
    reader.deprecated(`a length without a unit is deprecated; write ${value}px`, start);
    return PX;
  }
  return allowed.number ? NUMBER : reader.fail(`${value} needs one of these units: ${unitsFor(allowed)}`, start);
}

function readTerm(reader: Reader, allowed: Allowed): Quantity {
  const start = reader.offset;
  refuseWin32(reader);
  const value = reader.takeNumber() ?? reader.expected(allowed.length ? "a length" : "a number");
  if (allowed.positive && value < 0) reader.fail("this value cannot be negative", start);
  const unit = readUnit(reader, allowed, value, start);
  reader.skipSpace();
  return [{ value, unit }];
}

function times(quantity: Quantity, factor: number): Quantity {
  return quantity.map(({ value, unit }) => ({ value: value * factor, unit }));
}

function isPlain(quantity: Quantity): boolean {
  return quantity.every(({ unit }) => unit === NUMBER);
}

function readFactor(reader: Reader, allowed: Allowed): Quantity {
  if (reader.sees("calc")) reader.fail("calc() cannot stand inside calc(); plain brackets can");
  if (!reader.accept("(")) return readTerm(reader, allowed);
  const inner = reader.nested(() => readSum(reader, allowed));
  reader.expect(")");
  return inner;
}

/** In GTK, products group from the right: `8px / 2 * 2` is 2px. */
function readProduct(reader: Reader, allowed: Allowed): Quantity {
  const start = reader.offset;
  const withNumbers = { ...allowed, number: true };
  let product = readFactor(reader, withNumbers);
  const operator = reader.acceptAny(["*", "/"]);
  if (operator) {
    const right = reader.nested(() =>
      readProduct(reader, operator === "*" && isPlain(product) ? withNumbers : { number: true }),
    );
    if (operator === "/") product = times(product, 1 / total(right));
    else product = isPlain(right) ? times(product, total(right)) : times(right, total(product));
  }
  if (isPlain(product) && !allowed.number) reader.fail("each term of this calc() needs a unit, even 0", start);
  return product;
}

function readSum(reader: Reader, allowed: Allowed): Quantity {
  const sums = new Map<Unit, number>();
  for (let sign: string | undefined = "+"; sign; sign = reader.acceptAny(["+", "-"])) {
    for (const { value, unit } of readProduct(reader, allowed)) {
      sums.set(unit, (sums.get(unit) ?? 0) + (sign === "+" ? value : -value));
    }
  }
  return [...sums].map(([unit, value]) => ({ value, unit }));
}

export function seesQuantity(reader: Reader): boolean {
  return reader.seesMatch(START);
}

export function readQuantity(reader: Reader, allowed: Allowed): Quantity {
  if (!reader.take("calc")) return readTerm(reader, allowed);
  reader.expect("(");
  const sum = readSum(reader, { ...allowed, bare: false, positive: false });
  reader.expect(")");
  return sum;
}

export function tryQuantity(reader: Reader, allowed: Allowed): Quantity | undefined {
  return seesQuantity(reader) ? readQuantity(reader, allowed) : undefined;
}

/** All that is not a percentage counts as `px`. */
export interface ComputedQuantity extends Computed<Length> {
  /** The text with a unit even on 0, which tells equal values from others. */
  readonly exact: string;
  readonly isPlain: boolean;
}

export function compute(quantity: Quantity, scope: Scope): ComputedQuantity {
  const sums: Partial<Record<BaseUnit, number>> = {};
  for (const { value, unit: written } of quantity) {
    const unit = written === PERCENT && scope.longhand === "font-size" ? PERCENT_OF_FONT : written;
    sums[unit.base] = (sums[unit.base] ?? 0) + (unit.convert ? unit.convert(value, scope) : value);
  }
  const units = BASE_UNITS.filter((unit) => unit in sums);
  const terms = units.map((unit) => (sums[unit] === 0 ? "0" : `${sums[unit]}${unit}`)).join(" + ");
  const px = (sums[""] ?? 0) + (sums.deg ?? 0) + (sums.px ?? 0) + (sums.s ?? 0);
  return {
    value: { px, percent: sums["%"] ?? 0 },
    text: units.length > 1 ? `calc(${terms})` : terms,
    exact: units.map((unit) => `${sums[unit]}${unit}`).join(),
    isPlain: isPlain(quantity),
  };
}

export function asNumber(quantity: Quantity): Specified<number> {
  return (scope) => {
    const { value, text } = compute(quantity, scope);
    return { value: value.px, text };
  };
}

export function numberOf(allowed: Allowed): Parse<number> {
  return (reader) => asNumber(readQuantity(reader, allowed));
}

export function readPlainNumber(reader: Reader): number {
  return reader.number() ?? reader.expected("a number");
}

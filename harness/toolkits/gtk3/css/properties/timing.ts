// Transitions and animations. They never show in a still picture, so their values are only text.
import {
  constant,
  inAnyOrder,
  joined,
  type SheetReader,
  type Specified,
  separatedByCommas,
  tryKeyword,
} from "../specified.ts";
import { type Allowed, asNumber, readPlainNumber, readQuantity, seesQuantity } from "./quantity.ts";

export const DIRECTIONS = ["alternate-reverse", "alternate", "reverse", "normal"] as const;
export const FILL_MODES = ["none", "forwards", "backwards", "both"] as const;

const CURVES = new Map([
  ["0,0,1,1", "linear"],
  ["0.42,0,0.58,1", "ease-in-out"],
  ["0.42,0,1,1", "ease-in"],
  ["0,0,0.58,1", "ease-out"],
  ["0.25,0.1,0.25,1", "ease"],
]);
const EASINGS = [...CURVES.values(), "step-start", "step-end"];
const WITHOUT_UNIT = /[+-]?[\d.]+(?![\d.]|-?[a-z])/iy;

function readCurve(reader: SheetReader): string {
  const numbers = Array.from({ length: 4 }, (_, index) => {
    reader.expect(index === 0 ? "(" : ",");
    const value = readPlainNumber(reader);
    if (index % 2 === 0 && (value < 0 || value > 1)) reader.fail(`${value} must be between 0 and 1 here`);
    return value;
  }).join();
  reader.expect(")");
  return CURVES.get(numbers) ?? `cubic-bezier(${numbers})`;
}

function readSteps(reader: SheetReader): string {
  reader.expect("(");
  const count = (reader.next === "-" ? undefined : reader.integer()) ?? reader.expected("a number of steps");
  const side = reader.accept(",") ? (reader.acceptAny(["start", "end"]) ?? reader.expected("start or end")) : "end";
  reader.expect(")");
  return count === 1 ? `step-${side}` : `steps(${count}${side === "start" ? ",start" : ""})`;
}

export function tryEasing(reader: SheetReader): Specified | undefined {
  if (reader.take("steps")) return constant(readSteps(reader));
  return reader.take("cubic-bezier") ? constant(readCurve(reader)) : tryKeyword(EASINGS)(reader);
}

export function tryName(reader: SheetReader): Specified | undefined {
  const name = reader.identifier();
  return name === undefined ? undefined : constant(name);
}

export function parseIterations(reader: SheetReader): Specified {
  if (reader.accept("infinite")) return constant("infinite");
  return asNumber(readQuantity(reader, { number: true, positive: true }));
}

function tryTime(reader: SheetReader, allowed: Allowed): Specified | undefined {
  return seesQuantity(reader) ? asNumber(readQuantity(reader, { time: true, ...allowed })) : undefined;
}

/** Reads a list whose items have `parts`, and gives a list for each key of `defaults`. */
function readLists<Name extends string>(
  reader: SheetReader,
  parts: Record<Name, (reader: SheetReader) => Specified | undefined>,
  defaults: Record<NoInfer<Name>, string>,
): Specified[] {
  const items = separatedByCommas(reader, () => inAnyOrder(reader, parts) as Partial<Record<Name, Specified>>);
  const names = Object.keys(defaults) as Name[];
  return names.map((name) => joined(items.map((item) => item[name] ?? constant(defaults[name]))));
}

export function parseTransition(reader: SheetReader): Specified[] {
  const time = (): Specified | undefined => (reader.next === "-" ? undefined : tryTime(reader, {}));
  const property = (): Specified => tryName(reader) ?? reader.expected("the name of a property");
  const parts = { duration: time, delay: time, easing: tryEasing, property };
  return readLists(reader, parts, { property: "all", duration: "0", delay: "0", easing: "ease" });
}

export function parseAnimation(reader: SheetReader): Specified[] {
  const time = (): Specified | undefined => tryTime(reader, { positive: true });
  const parts = {
    count: () => (reader.sees("infinite") || reader.seesMatch(WITHOUT_UNIT) ? parseIterations(reader) : undefined),
    duration: time,
    delay: time,
    easing: tryEasing,
    direction: tryKeyword(DIRECTIONS),
    fill: tryKeyword(FILL_MODES),
    name: tryName,
  };
  const defaults = {
    name: "none",
    count: "1",
    duration: "0",
    delay: "0",
    easing: "ease",
    direction: "normal",
    fill: "none",
  };
  return readLists(reader, parts, defaults);
}

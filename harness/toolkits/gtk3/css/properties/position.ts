import type { Reader } from "../reader.ts";
import type { Specified } from "../specified.ts";
import type { LengthPair } from "../values.ts";
import { compute, percent, type Quantity, seesQuantity, tryQuantity } from "./quantity.ts";

const PERCENTS = { left: 0, right: 100, center: 50, top: 0, bottom: 100 };
const WORDS = ["left", "right", "center", "top", "bottom"] as const;
type Part = (typeof WORDS)[number] | Quantity;

const X_NAMES: Readonly<Record<string, string>> = { "0%": "left", "100%": "right" };
const Y_NAMES: Readonly<Record<string, string>> = { "0%": "top", "100%": "bottom" };

function position(across: Part, down: Part): Specified<LengthPair> {
  const quantityOf = (part: Part): Quantity => (typeof part === "string" ? percent(PERCENTS[part]) : part);
  return (scope) => {
    const [x, y] = [compute(quantityOf(across), scope), compute(quantityOf(down), scope)];
    const xText = x.exact === "50%" ? "center" : (X_NAMES[x.exact] ?? x.text);
    const yName = Y_NAMES[y.exact];
    let text = `${xText} ${yName ?? y.text}`;
    if (y.exact === "50%") text = xText;
    else if (x.exact === "50%" && yName) text = yName;
    return { value: { x: x.value, y: y.value }, text };
  };
}

export const CENTER = position("center", "center");
export const TOP_LEFT = position("left", "top");

function readPart(reader: Reader): Part | undefined {
  return reader.acceptAny(WORDS) ?? tryQuantity(reader, { length: true, percent: true });
}

/** Undefined if no position comes next, or if its two parts do not go together. What was read stays read. */
export function tryPosition(reader: Reader): Specified<LengthPair> | undefined {
  const first = readPart(reader);
  if (first === undefined) return undefined;
  if (first !== "top" && first !== "bottom") {
    const second = readPart(reader) ?? "center";
    return second === "left" || second === "right" ? undefined : position(first, second);
  }
  const second = reader.acceptAny(WORDS);
  if (second === "top" || second === "bottom" || (!second && seesQuantity(reader))) return undefined;
  return position(second ?? "center", first);
}

export function parsePosition(reader: Reader): Specified<LengthPair> {
  const start = reader.offset;
  return tryPosition(reader) ?? reader.fail('expected a position, such as "left top" or "2px 50%"', start);
}

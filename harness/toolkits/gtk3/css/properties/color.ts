import { type Rgba, rgba } from "../../../../base/color/color.ts";
import { COLOR_NAMES } from "../../../../base/color/names.ts";
import { didYouMean } from "../../../../base/diagnostics/suggest.ts";
import { clamp } from "../../../../base/geometry/numbers.ts";
import type { Computed, SheetReader, Specified } from "../specified.ts";
import { readPlainNumber, refuseWin32 } from "./quantity.ts";

export type ColorExpression =
  | { readonly kind: "literal"; readonly color: Rgba }
  | { readonly kind: "current" }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "shade" | "alpha"; readonly of: ColorExpression; readonly factor: number }
  | { readonly kind: "mix"; readonly of: ColorExpression; readonly other: ColorExpression; readonly factor: number };

export const TRANSPARENT = rgba(0, 0, 0, 0);
export const CURRENT_COLOR: ColorExpression = { kind: "current" };

const FUNCTIONS = ["rgba", "rgb", "lighter", "darker", "shade", "alpha", "mix"] as const;
/** A misspelt keyword is taken for a colour wherever one may stand. */
const BESIDE_COLORS = [
  "transparent",
  "currentColor",
  "solid",
  "dashed",
  "dotted",
  "double",
  "inset",
  "inherit",
  "none",
];
const HEX = /#(?:[\da-f]{3}){1,2}/iy;

function fromHex(digits: string): ColorExpression {
  const width = digits.length / 3;
  const channel = (index: number): number =>
    Number.parseInt(digits.slice(index * width, (index + 1) * width), 16) / (width === 1 ? 15 : 255);
  return { kind: "literal", color: rgba(channel(0), channel(1), channel(2)) };
}

function afterComma<T>(reader: SheetReader, read: (reader: SheetReader) => T): T {
  reader.expect(",");
  return read(reader);
}

function readChannel(reader: SheetReader): number {
  return readPlainNumber(reader) / (reader.accept("%") ? 100 : 255);
}

function readArguments(reader: SheetReader, name: (typeof FUNCTIONS)[number]): ColorExpression {
  if (name === "rgb" || name === "rgba") {
    const [r, g, b] = [readChannel(reader), afterComma(reader, readChannel), afterComma(reader, readChannel)];
    return { kind: "literal", color: rgba(r, g, b, name === "rgba" ? afterComma(reader, readPlainNumber) : 1) };
  }
  const of = reader.nested(readColor);
  if (name === "lighter" || name === "darker") return { kind: "shade", of, factor: name === "lighter" ? 1.3 : 0.7 };
  if (name !== "mix") return { kind: name, of, factor: afterComma(reader, readPlainNumber) };
  const other = afterComma(reader, () => reader.nested(readColor));
  return { kind: name, of, other, factor: afterComma(reader, readPlainNumber) };
}

function readColorName(reader: SheetReader): ColorExpression {
  const start = reader.offset;
  const name = reader.name();
  if (name === "") reader.expected("a colour");
  const digits = COLOR_NAMES.get(name.toLowerCase());
  if (digits !== undefined) return fromHex(digits);
  reader.fail(
    `"${name}" is not a colour${didYouMean(name, [...BESIDE_COLORS, ...COLOR_NAMES.keys()])}`,
    start,
    "css-invalid-color",
  );
}

export function readColor(reader: SheetReader): ColorExpression {
  const hex = reader.takeMatch(HEX);
  if (hex) {
    reader.skipSpace();
    return fromHex(hex.slice(1));
  }
  if (reader.take("@")) {
    const name = reader.name();
    reader.colorNames.push(name);
    return { kind: "name", name };
  }
  if (reader.accept("currentcolor")) return CURRENT_COLOR;
  if (reader.accept("transparent")) return { kind: "literal", color: TRANSPARENT };
  refuseWin32(reader);
  const name = reader.acceptAny(FUNCTIONS);
  if (!name) return readColorName(reader);
  reader.expect("(");
  const color = readArguments(reader, name);
  reader.expect(")");
  return color;
}

export function formatRgba({ r, g, b, a }: Rgba): string {
  const channels = [r, g, b].map((channel) => Math.trunc(0.5 + clamp(channel, 0, 1) * 255)).join();
  return a > 0.999 ? `rgb(${channels})` : `rgba(${channels},${Number(Math.max(0, a).toPrecision(6))})`;
}

export function formatExpression(color: ColorExpression): string {
  switch (color.kind) {
    case "literal":
      return formatRgba(color.color);
    case "current":
      return "currentColor";
    case "name":
      return `@${color.name}`;
    case "mix":
      return `mix(${formatExpression(color.of)}, ${formatExpression(color.other)}, ${color.factor})`;
    default:
      return `${color.kind}(${formatExpression(color.of)}, ${color.factor})`;
  }
}

export function asColor(expression: ColorExpression): Specified<Rgba> {
  return (scope): Computed<Rgba> => {
    const value = scope.color(expression);
    return { value, text: formatRgba(value) };
  };
}

export function parseColor(reader: SheetReader): Specified<Rgba> {
  return asColor(readColor(reader));
}

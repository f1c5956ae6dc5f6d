import {
  atItemEnd,
  type Four,
  inAnyOrder,
  readFour,
  type Scope,
  type SheetReader,
  type Specified,
  tryKeyword,
} from "../specified.ts";
import {
  BORDER_STYLES,
  type BorderImageWidth,
  type Length,
  type LengthPair,
  type Repeat,
  type Sides,
} from "../values.ts";
import { repeat } from "./background.ts";
import { parseColor } from "./color.ts";
import { tryImage } from "./image.ts";
import {
  type Allowed,
  asNumber,
  type ComputedQuantity,
  compute,
  type Quantity,
  readQuantity,
  tryQuantity,
} from "./quantity.ts";

export const MARGIN = { length: true, bare: true };
export const PADDING = { ...MARGIN, positive: true };
const RADIUS = { ...PADDING, percent: true };
const SLICE = { number: true, percent: true, positive: true };
const IMAGE_REPEATS = ["stretch", "repeat", "round", "space"] as const;

export const tryBorderStyle = tryKeyword(BORDER_STYLES);

function readQuantities(reader: SheetReader, allowed: Allowed): Four<Quantity> {
  return readFour(reader, () => tryQuantity(reader, allowed), allowed.length ? "a length" : "a number");
}

export function parseLengths(reader: SheetReader, allowed: Allowed): Specified<number>[] {
  return readQuantities(reader, allowed).map(asNumber);
}

/** A border or an outline whose style is `none` or `hidden` has no width. */
function lineWidth(width: Quantity): Specified<number> {
  return (scope) => {
    const style = scope.own(scope.longhand.replace("width", "style") as "outline-style");
    return style === "none" || style === "hidden" ? { value: 0, text: "0" } : asNumber(width)(scope);
  };
}

export function parseLineWidth(reader: SheetReader): Specified<number> {
  return lineWidth(readQuantity(reader, PADDING));
}

export function parseLineWidths(reader: SheetReader): Specified<number>[] {
  return readQuantities(reader, PADDING).map(lineWidth);
}

export function parseBorderColors(reader: SheetReader): Four<Specified> {
  const start = reader.offset;
  return readFour(reader, () => (reader.offset > start && atItemEnd(reader) ? undefined : parseColor(reader)), "");
}

/** Width, style and colour, as in `outline` and `border-top`. */
export function parseLine(reader: SheetReader): (Specified | undefined)[] {
  const { width, style, color } = inAnyOrder(reader, {
    width: () => tryQuantity(reader, PADDING),
    style: tryBorderStyle,
    color: parseColor,
  });
  return [width && lineWidth(width), style, color];
}

function corner(across: Quantity, down: Quantity = across): Specified<LengthPair> {
  return (scope) => {
    const x = compute(across, scope);
    const y = down === across ? x : compute(down, scope);
    return { value: { x: x.value, y: y.value }, text: x.exact === y.exact ? x.text : `${x.text} ${y.text}` };
  };
}

export function parseCorner(reader: SheetReader): Specified<LengthPair> {
  return corner(readQuantity(reader, RADIUS), tryQuantity(reader, RADIUS));
}

export function parseCorners(reader: SheetReader): Specified[] {
  const across = readQuantities(reader, RADIUS);
  const down = reader.accept("/") ? readQuantities(reader, RADIUS) : across;
  return across.map((x, index) => corner(x, down[index]));
}

function computeSides<T>(
  sides: Four<Quantity | "auto">,
  scope: Scope,
  valueFor: (side: ComputedQuantity | undefined) => T,
): { value: Sides<T>; text: string } {
  const all = sides.map((side) => (side === "auto" ? undefined : compute(side, scope)));
  const [top, right, bottom, left] = all;
  let shown = 4;
  if (left?.exact === right?.exact) shown = bottom?.exact !== top?.exact ? 3 : right?.exact !== top?.exact ? 2 : 1;
  const texts = all.slice(0, shown).map((side) => side?.text ?? "auto");
  const value = { top: valueFor(top), right: valueFor(right), bottom: valueFor(bottom), left: valueFor(left) };
  return { value, text: texts.join(" ") };
}

/** GTK reads `fill`, but never draws the middle. */
export function parseImageSlice(reader: SheetReader): Specified<Sides<Length>> {
  const fillsFirst = reader.accept("fill");
  const sides = readQuantities(reader, SLICE);
  const fill = fillsFirst || reader.accept("fill") ? " fill" : "";
  return (scope) => {
    const { value, text } = computeSides(sides, scope, (side) => side?.value as Length);
    return { value, text: text + fill };
  };
}

export function parseImageWidth(reader: SheetReader): Specified<Sides<BorderImageWidth>> {
  const readSide = (): Quantity | "auto" | undefined =>
    reader.accept("auto") ? "auto" : tryQuantity(reader, { ...SLICE, length: true });
  const sides = readFour(reader, readSide, "a number, a length or auto");
  return (scope) => computeSides(sides, scope, (side) => (side?.isPlain ? side.value.px : (side?.value ?? "auto")));
}

export function tryImageRepeat(reader: SheetReader): Specified<Repeat> | undefined {
  const x = reader.acceptAny(IMAGE_REPEATS);
  return x && repeat(x, reader.acceptAny(IMAGE_REPEATS));
}

/** Source, slice, width and repeat. */
export function parseBorderImage(reader: SheetReader): (Specified | undefined)[] {
  const { source, repeats, sizes } = inAnyOrder(reader, {
    source: tryImage,
    repeats: tryImageRepeat,
    sizes: () => [parseImageSlice(reader), reader.accept("/") ? parseImageWidth(reader) : undefined],
  });
  return [source, sizes?.[0], sizes?.[1], repeats];
}

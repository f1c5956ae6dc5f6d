import { constant, joined, type SheetReader, type Specified, separatedByCommas } from "../specified.ts";
import type { ColorStop, LinearGradient, RadialGradient } from "../values.ts";
import { parseColor } from "./color.ts";
import { CENTER, parsePosition } from "./position.ts";
import { asNumber, compute, hasPercent, type Quantity, readQuantity, seesQuantity, tryQuantity } from "./quantity.ts";

const OFFSET = { length: true, percent: true };
const EXTENTS = ["closest-side", "farthest-side", "closest-corner", "farthest-corner"] as const;

function readStop(reader: SheetReader): Specified<ColorStop> {
  const [color, offset] = [parseColor(reader), tryQuantity(reader, OFFSET)];
  return (scope) => {
    const [{ value, text }, at] = [color(scope), offset && compute(offset, scope)];
    return { value: { color: value, offset: at?.value }, text: at ? `${text} ${at.text}` : text };
  };
}

function readStops(reader: SheetReader): Specified<ColorStop[]> {
  const stops = separatedByCommas(reader, readStop);
  if (stops.length < 2) reader.deprecated("a gradient of one colour is deprecated; write image(COLOUR)");
  reader.expect(")");
  return joined(stops);
}

function readSides(reader: SheetReader): Specified<LinearGradient["direction"]> {
  const sides: { x?: "left" | "right"; y?: "top" | "bottom" } = {};
  for (let count = 0; count < 2; count++) {
    const side = reader.acceptAny(["left", "right", "top", "bottom"]);
    const axis = side === "left" || side === "right" ? "x" : "y";
    if (side && sides[axis]) reader.fail(`a gradient cannot run to both ${sides[axis]} and ${side}`);
    if (side) Object.assign(sides, { [axis]: side });
  }
  const { x, y } = sides;
  if (!x && !y) reader.expected("top, right, bottom or left");
  const signs = { left: -1, top: -1, right: 1, bottom: 1, none: 0 } as const;
  const text = !x && y === "bottom" ? "" : ["to", y, x].filter(Boolean).join(" ");
  return constant({ x: signs[x ?? "none"], y: signs[y ?? "none"] }, text);
}

function readDirection(reader: SheetReader): Specified<LinearGradient["direction"]> {
  const toSide = reader.accept("to");
  if (!toSide && !seesQuantity(reader)) return constant({ x: 0, y: 1 }, "");
  const direction = toSide ? readSides(reader) : asNumber(readQuantity(reader, { angle: true }));
  reader.expect(",");
  return direction;
}

/** Reads what follows the opening bracket. */
export function readLinearGradient(reader: SheetReader, repeating: boolean): Specified<LinearGradient> {
  const [writtenDirection, writtenStops] = [readDirection(reader), readStops(reader)];
  return (scope) => {
    const [direction, stops] = [writtenDirection(scope), writtenStops(scope)];
    return {
      value: { kind: "linear", repeating, direction: direction.value, stops: stops.value },
      text: `${repeating ? "repeating-" : ""}linear-gradient(${direction.text && `${direction.text}, `}${stops.text})`,
    };
  };
}

type WrittenSize = (typeof EXTENTS)[number] | readonly [Quantity, Quantity | undefined];

function tryRadialSize(reader: SheetReader): WrittenSize | undefined {
  const extent = reader.acceptAny(EXTENTS);
  if (extent) return extent;
  const radius = (): Quantity | undefined => reader.attempt(() => tryQuantity(reader, OFFSET));
  const [x, y] = [radius(), radius()];
  return x && [x, y];
}

function radialSize(size: WrittenSize, circle: boolean): Specified<RadialGradient["size"]> {
  if (typeof size === "string") return constant(size);
  return (scope) => {
    const [x, y] = [compute(size[0], scope), compute(size[1] ?? size[0], scope)];
    return { value: { x: x.value, y: y.value }, text: circle ? x.text : `${x.text} ${y.text}` };
  };
}

/** Reads what follows the opening bracket. Unlike the web's, GTK's gradient is a circle unless it has two radii. */
export function readRadialGradient(reader: SheetReader, repeating: boolean): Specified<RadialGradient> {
  let shape = reader.acceptAny(["circle", "ellipse"]);
  const given = tryRadialSize(reader);
  if (given) shape ??= reader.acceptAny(["circle", "ellipse"]);
  const isPlaced = reader.accept("at");
  const writtenPosition = isPlaced ? parsePosition(reader) : CENTER;
  if (isPlaced || shape || given) reader.expect(",");
  const radii = typeof given === "object" ? given : undefined;
  if (shape === "circle" && radii && (radii[1] || hasPercent(radii[0]))) {
    reader.fail("a circle has one radius, which cannot be a percentage");
  }
  const circle = shape ? shape === "circle" : !radii?.[1];
  const [writtenSize, writtenStops] = [radialSize(given ?? "farthest-corner", circle), readStops(reader)];
  return (scope) => {
    const [size, position, stops] = [writtenSize(scope), writtenPosition(scope), writtenStops(scope)];
    const form = `${circle ? "circle" : "ellipse"} ${size.text} at ${position.text}`;
    return {
      value: { kind: "radial", repeating, circle, size: size.value, position: position.value, stops: stops.value },
      text: `${repeating ? "repeating-" : ""}radial-gradient(${form}, ${stops.text})`,
    };
  };
}

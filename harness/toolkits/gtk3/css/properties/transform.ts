import { constant, joined, type SheetReader, type Specified } from "../specified.ts";
import type { Matrix } from "../values.ts";
import { type Allowed, asNumber, readPlainNumber, readQuantity } from "./quantity.ts";

/** A function of one or two numbers, under the name that GTK prints. */
interface Form {
  readonly name: string;
  readonly allowed: Allowed;
  readonly matrix: (x: number, y: number) => Matrix;
}

const TRANSLATE: Form = { name: "translate", allowed: { length: true }, matrix: (x, y) => [1, 0, 0, 1, x, y] };
const SCALE: Form = { name: "scale", allowed: { number: true }, matrix: (x, y) => [x, 0, 0, y, 0, 0] };
/** GTK takes the degrees for radians, and the first for the vertical slant. */
const SKEW: Form = { name: "skew", allowed: { angle: true }, matrix: (x, y) => [1, Math.tan(x), Math.tan(y), 1, 0, 0] };

function rotation(degrees: number): Matrix {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return [cos, sin, -sin, cos, 0, 0];
}

function readArgument(reader: SheetReader, { allowed }: Form): Specified<number> {
  return asNumber(readQuantity(reader, allowed));
}

/** `axes` says which arguments are written. */
function readPair(reader: SheetReader, form: Form, axes: "x" | "y" | "both"): Specified<Matrix> {
  const first = readArgument(reader, form);
  let second: Specified<number> = constant(Number(form === SCALE));
  if (axes === "both" && reader.accept(",")) second = readArgument(reader, form);
  else if (axes === "both" && form === SCALE) second = first;
  return (scope) => {
    const [x, y] = axes === "y" ? [second(scope), first(scope)] : [first(scope), second(scope)];
    const shown = form === SCALE && x.value === y.value ? x.text : `${x.text}, ${y.text}`;
    return { value: form.matrix(x.value, y.value), text: `${form.name}(${shown})` };
  };
}

function readAngle(reader: SheetReader, name: string, matrix: (degrees: number) => Matrix): Specified<Matrix> {
  const angle = readArgument(reader, SKEW);
  return (scope) => {
    const { value, text } = angle(scope);
    return { value: matrix(value), text: `${name}(${text})` };
  };
}

/** GTK takes the numbers row by row, where the web takes them column by column. */
function readMatrix(reader: SheetReader): Specified<Matrix> {
  const numbers = Array.from({ length: 6 }, (_, index) => {
    if (index > 0) reader.expect(",");
    return readPlainNumber(reader);
  });
  const [a = 1, c = 0, e = 0, b = 0, d = 1, f = 0] = numbers;
  return constant([a, b, c, d, e, f], `matrix(${numbers.join(", ")})`);
}

const FUNCTIONS: readonly (readonly [name: string, read: (reader: SheetReader) => Specified<Matrix>])[] = [
  ["matrix(", readMatrix],
  ["translate(", (reader) => readPair(reader, TRANSLATE, "both")],
  ["translatex(", (reader) => readPair(reader, TRANSLATE, "x")],
  ["translatey(", (reader) => readPair(reader, TRANSLATE, "y")],
  ["scale(", (reader) => readPair(reader, SCALE, "both")],
  ["scalex(", (reader) => readPair(reader, SCALE, "x")],
  ["scaley(", (reader) => readPair(reader, SCALE, "y")],
  ["rotate(", (reader) => readAngle(reader, "rotate", rotation)],
  ["skew(", (reader) => readPair(reader, SKEW, "both")],
  ["skewx(", (reader) => readAngle(reader, "skewX", (x) => SKEW.matrix(x, 0))],
  ["skewy(", (reader) => readAngle(reader, "skewY", (y) => SKEW.matrix(0, y))],
];

/** When GTK has to convert a unit in one function of a list, it loses the numbers of each `matrix()` there. */
const CONVERTED_UNIT = /[\d.](?:p[tc]|r?em|ex|in|[cm]m|g?rad|turn)/i;
const LOST_MATRIX = constant([0, 0, 0, 0, 0, 0], "matrix(0, 0, 0, 0, 0, 0)");

/** The matrix that applies `inner` first. */
function multiply([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

export function parseTransform(reader: SheetReader): Specified<Matrix | undefined> {
  if (reader.accept("none")) return constant(undefined, "none");
  const start = reader.offset;
  const steps: Specified<Matrix>[] = [];
  const matrices: number[] = [];
  do {
    const found = FUNCTIONS.find(([name]) => reader.accept(name));
    if (!found) reader.expected(steps.length > 0 ? '";", which must follow a transform' : "a transform");
    if (found[1] === readMatrix) matrices.push(steps.length);
    steps.push(found[1](reader));
    reader.expect(")");
  } while (reader.next !== ";");
  if (CONVERTED_UNIT.test(reader.text.slice(start, reader.offset))) {
    for (const index of matrices) steps[index] = LOST_MATRIX;
  }
  return (scope) => {
    const { value, text } = joined(steps, " ")(scope);
    return { value: value.reduce(multiply), text };
  };
}

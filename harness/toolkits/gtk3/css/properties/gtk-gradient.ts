import type { SheetReader, Specified } from "../specified.ts";
import type { GradientEnd, GtkGradient } from "../values.ts";
import { type ColorExpression, formatExpression, readColor } from "./color.ts";
import { readPlainNumber } from "./quantity.ts";

/** The words for 0, 0.5 and 1. */
const ACROSS = ["left", "center", "right"];
const DOWN = ["top", "center", "bottom"];

interface Stop {
  readonly offset: number;
  readonly color: ColorExpression;
}

function readCoordinate(reader: SheetReader, words: readonly string[]): number {
  const word = reader.acceptAny(words);
  return word ? words.indexOf(word) / 2 : (reader.number() ?? reader.expected(`${words.join(", ")} or a number`));
}

function readEnd(reader: SheetReader, hasRadius: boolean): GradientEnd {
  reader.expect(",");
  const [x, y] = [readCoordinate(reader, ACROSS), readCoordinate(reader, DOWN)];
  if (hasRadius) reader.expect(",");
  return { x, y, radius: hasRadius ? readPlainNumber(reader) : 0 };
}

function readStop(reader: SheetReader): Stop {
  const name = reader.acceptAny(["from", "to", "color-stop"]) ?? reader.expected("from(), to() or color-stop()");
  reader.expect("(");
  const offset = name === "color-stop" ? readPlainNumber(reader) : Number(name === "to");
  if (name === "color-stop") reader.expect(",");
  const color = readColor(reader);
  reader.expect(")");
  return { offset, color };
}

function formatStop({ offset, color }: Stop): string {
  return `${["from (", "to ("][offset] ?? `color-stop (${offset}, `}${formatExpression(color)})`;
}

/** Reads what follows the opening bracket. GTK prints this one image with its colours as they were written. */
export function readGtkGradient(reader: SheetReader): Specified<GtkGradient> {
  const hasRadii = (reader.acceptAny(["linear", "radial"]) ?? reader.expected("linear or radial")) === "radial";
  const [start, end] = [readEnd(reader, hasRadii), readEnd(reader, hasRadii)];
  const stops: Stop[] = [];
  while (reader.accept(",")) stops.push(readStop(reader));
  reader.expect(")");
  const radial = start.radius !== 0 || end.radius !== 0;
  const ends = [start, end].map(
    ({ x, y, radius }) => `${ACROSS[x * 2] ?? x} ${DOWN[y * 2] ?? y}${radial ? `, ${radius}` : ""}`,
  );
  const text = `-gtk-gradient (${[radial ? "radial" : "linear", ...ends, ...stops.map(formatStop)].join(", ")})`;
  return (scope) => {
    const resolved = stops.map(({ offset, color }) => ({ offset, color: scope.color(color) }));
    return { value: { kind: "gtk-gradient", radial, start, end, stops: resolved }, text };
  };
}

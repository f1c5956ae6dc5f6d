import { type Color, formatColorShort } from "../../../../base/color/color.ts";
import type { EngineOption, OptionReader } from "../../rc/engine-syntax.ts";
import { assignedOption } from "../../rc/options.ts";
import { formatDecimal, readDecimal } from "../kit/strict-options.ts";

export type Pair<T> = readonly [T, T];
export type Four<T> = readonly [T, T, T, T];

type Read<T> = (reader: OptionReader) => T;

function readColor(reader: OptionReader): Color {
  return reader.color();
}

export function twoOf<T>(read: Read<T>): Read<Pair<T>> {
  return (reader) => {
    const first = read(reader);
    reader.expect(",");
    return [first, read(reader)];
  };
}

export function fourOf<T>(read: Read<T>): Read<Four<T>> {
  return (reader) => {
    const [front, back] = twoOf(twoOf(read))(reader);
    return [...front, ...back];
  };
}

function inBraces<T>(reader: OptionReader, read: Read<T>): T {
  reader.expect("{");
  const value = read(reader);
  reader.expect("}");
  return value;
}

export function shadesOption<T extends readonly number[]>(
  name: string,
  several: (read: Read<number>) => Read<T>,
): EngineOption<T> {
  return assignedOption(
    name,
    (reader) => inBraces(reader, several(readDecimal)),
    (shades) => `{ ${shades.map(formatDecimal).join(", ")} }`,
  );
}

/** Colours in braces, or `FALSE` to undo those of another style. */
export function colorsOption<T extends readonly Color[]>(
  name: string,
  several: (read: Read<Color>) => Read<T>,
): EngineOption<T | false> {
  return assignedOption<T | false>(
    name,
    (reader) => !reader.accept("FALSE") && inBraces(reader, several(readColor)),
    (colors) => (colors ? `{ ${colors.map(formatColorShort).join(", ")} }` : "FALSE"),
  );
}

/** An old name that still sets `successor`, to its value divided by `unit`. */
export function renamedOption(name: string, successor: EngineOption<number>, unit = 1): EngineOption<number> {
  const option = assignedOption(name, (reader) => readDecimal(reader) / unit, formatDecimal);
  const cure = `write "${successor.name}"${unit === 1 ? "" : `, and divide the value by ${unit}`}`;
  return {
    ...option,
    aliasOf: successor.name,
    read(reader, at) {
      reader.warn("retired-engine-option", `the engine option "${name}" has a new name; ${cure}`, at);
      return option.read(reader, at);
    },
  };
}

import { type Color, formatColorShort } from "../../../base/color/color.ts";
import type { EngineOption, OptionReader } from "./engine-syntax.ts";

/** `name = value`, where `read` takes the value. */
export function assignedOption<T>(
  name: string,
  read: (reader: OptionReader) => T | undefined,
  format: (value: T) => string = String,
): EngineOption<T> {
  return {
    name,
    read(reader) {
      reader.expect("=");
      return read(reader);
    },
    format,
  };
}

/** A whole number without a sign. */
export function intOption(name: string): EngineOption<number> {
  return assignedOption(name, (reader) => reader.int());
}

/** A number without a sign, whole or not. */
export function numberOption(name: string): EngineOption<number> {
  return assignedOption(name, (reader) => reader.number());
}

/** `TRUE` or `FALSE`. */
export function flagOption(name: string): EngineOption<boolean> {
  return assignedOption(
    name,
    (reader) => reader.word(["TRUE", "FALSE"]) === "TRUE",
    (value) => (value ? "TRUE" : "FALSE"),
  );
}

export function colorOption(name: string): EngineOption<Color> {
  return assignedOption(name, (reader) => reader.color(), formatColorShort);
}

/** One of some bare words. */
export function wordOption<const T extends string>(name: string, allowed: readonly T[]): EngineOption<T> {
  return assignedOption(name, (reader) => reader.word(allowed));
}

export function stringOption(name: string): EngineOption<string> {
  return assignedOption(name, (reader) => reader.string(), JSON.stringify);
}

/** Another spelling of an option. */
export function aliasOption<T>(name: string, option: EngineOption<T>): EngineOption<T> {
  return { ...option, name, aliasOf: option.name };
}

/** An option that the engine still accepts, with a warning, and ignores. `skip` takes its value: by default one token. */
export function retiredOption(
  name: string,
  advice = "remove it",
  skip: (reader: OptionReader) => unknown = (reader) => reader.next(),
): EngineOption<never> {
  return {
    name,
    read(reader, at) {
      reader.warn("retired-engine-option", `the engine option "${name}" has no effect any more; ${advice}`, at);
      reader.expect("=");
      skip(reader);
      return undefined;
    },
    format: String,
  };
}

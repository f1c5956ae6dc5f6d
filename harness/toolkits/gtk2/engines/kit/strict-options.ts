import type { EngineOption, OptionReader } from "../../rc/engine-syntax.ts";
import { assignedOption } from "../../rc/options.ts";

/** To these engines, `1` is a syntax error and `1.0` is not. */
export function readDecimal(reader: OptionReader): number {
  const token = reader.peek();
  return token.kind === "float" ? reader.number() : reader.fail(token, "a number with a decimal point, such as 1.0");
}

export function formatDecimal(value: number): string {
  return Number.isInteger(value) ? value.toFixed(1) : String(value);
}

export function decimalOption(name: string): EngineOption<number> {
  return assignedOption(name, readDecimal, formatDecimal);
}

/** A whole number of which the engine keeps the lowest eight bits. */
export function byteOption(name: string): EngineOption<number> {
  return assignedOption(name, (reader) => reader.int() % 256);
}

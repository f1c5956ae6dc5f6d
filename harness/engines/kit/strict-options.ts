import type { EngineOption } from "../../rc/engine-syntax.ts";
import { assignedOption } from "../../rc/options.ts";

/** A number that must be written with a decimal point: to these engines, `3` is a syntax error and `3.0` is not. */
export function decimalOption(name: string): EngineOption<number> {
  return assignedOption(name, (reader) => {
    const token = reader.next();
    return token.kind === "float" ? token.number : reader.fail(token, "a number with a decimal point, such as 3.0");
  });
}

/** A whole number of which the engine keeps the low eight bits. */
export function byteOption(name: string): EngineOption<number> {
  return assignedOption(name, (reader) => reader.int() & 0xff);
}

import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import type { Emission } from "../../../model/emission.ts";
import type { BoundSignal, SignalArgument } from "../rc/sheet.ts";
import { ACTION_SIGNALS, type ParameterType } from "./signal-table.ts";

export type SignalCall = Pick<BoundSignal, "name" | "args">;

function convert(argument: SignalArgument, type: ParameterType): Emission[1] | undefined {
  const { kind, value } = argument;
  if (type === "object") return undefined;
  if (type === "string") return kind === "float" ? value.toFixed(6) : String(value);
  if (typeof value === "number") {
    if (type === "int") return value | 0;
    if (kind === "float") return undefined;
    return type === "boolean" ? value !== 0 : (type.nicknames[value] ?? null);
  }
  if (typeof type === "string" || kind !== "word") return undefined;
  return type.nicknames.find(
    (name) => value === name || value === type.prefix + name.toUpperCase().replaceAll("-", "_"),
  );
}

function describe(type: ParameterType): string {
  return typeof type === "string" ? type : type.nicknames.join("|");
}

/** What a call emits on a widget whose classes are `ancestry`, or why GTK would warn and skip it. */
export function resolveSignal({ name, args }: SignalCall, ancestry: readonly string[]): Emission | { fault: string } {
  const signals = new Map(ancestry.flatMap((type) => Object.entries(ACTION_SIGNALS[type] ?? {})));
  const canonical = name.replaceAll("_", "-");
  const parameters = signals.get(canonical);
  if (!parameters)
    return { fault: `${ancestry[0]} has no action signal "${name}"${didYouMean(canonical, signals.keys())}` };
  const values = args.map((argument, index) => convert(argument, parameters[index] ?? "object"));
  const converted = values.filter((value) => value !== undefined);
  if (args.length === parameters.length && converted.length === args.length) return [canonical, ...converted];
  return { fault: `"${name}" takes (${parameters.map(describe).join(", ")})` };
}

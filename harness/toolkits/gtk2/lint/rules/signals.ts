import { remember } from "../../../../base/cache/remember.ts";
import { didYouMean } from "../../../../base/diagnostics/suggest.ts";
import type { Finding } from "../../../../model/lint.ts";
import { ACTION_SIGNALS } from "../../bindings/signal-table.ts";
import { resolveSignal } from "../../bindings/signals.ts";
import type { BoundSignal } from "../../rc/sheet.ts";
import { GTK_CLASSES } from "../../style/properties.ts";
import { finding, type Source } from "../check.ts";

const EMITTERS = Object.keys(ACTION_SIGNALS);

/** The last class that a pattern spells out, which is that of the widgets that it matches. */
function targetOf(pattern: string): string {
  return pattern.split(/[.*?<>]/).findLast(Boolean) ?? "";
}

function signalsOf(type: string): string[] {
  return Object.keys(ACTION_SIGNALS[type] ?? {});
}

/** A set also reaches the subclasses of its targets, and one that ends in a wildcard reaches any widget. */
function reachedBy(patterns: readonly string[]): string[] {
  if (
    patterns.length === 0 ||
    patterns.some((pattern) => !GTK_CLASSES.has(targetOf(pattern)) || pattern.endsWith("*"))
  ) {
    return EMITTERS;
  }
  const targets = [...new Set(patterns.map(targetOf))];
  return EMITTERS.filter((type) =>
    targets.some((target) => GTK_CLASSES.isA(type, target) || GTK_CLASSES.isA(target, type)),
  );
}

/** An application's own class may have any signal, so there only a near miss of one of GTK's is a fault. */
function check(signal: BoundSignal, emitters: readonly string[], gtkTargets: string | undefined): Finding[] {
  const name = signal.name.replaceAll("_", "-");
  const results = emitters
    .filter((type) => signalsOf(type).includes(name))
    .map((type) => resolveSignal(signal, [type]));
  const faults = results.flatMap((result) => ("fault" in result ? [result.fault] : []));
  if (results.length > faults.length) return [];
  if (faults.length > 0) {
    return [finding("signal-arguments", `wrong arguments: ${[...new Set(faults)].join(", or ")}`, signal.at)];
  }
  const advice = didYouMean(name, emitters.flatMap(signalsOf));
  if (!advice && gtkTargets === undefined) return [];
  const message = `${gtkTargets ?? "GTK"} has no action signal ${JSON.stringify(signal.name)}${advice}`;
  return [finding("unknown-signal", message, signal.at)];
}

export function signalFaults({ theme, budget }: Source): Finding[] {
  const attached = new Map<string, string[]>();
  for (const { target, pattern } of theme.bindingRules) remember(attached, target, () => []).push(pattern);
  return [...theme.bindingSets].flatMap(([set, entries]) => {
    const patterns = attached.get(set) ?? [];
    const emitters = reachedBy(patterns);
    const gtkTargets = emitters === EMITTERS ? undefined : [...new Set(patterns.map(targetOf))].join(" or ");
    const signals = entries.flatMap((entry) => entry.signals);
    budget.spend("searches", signals.length * emitters.length, signals[0]?.at);
    return signals.flatMap((signal) => check(signal, emitters, gtkTargets));
  });
}

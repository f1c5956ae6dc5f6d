import { remember } from "../../../base/cache/remember.ts";
import type { Origin } from "../../../model/origin.ts";
import { type Accelerator, formatAccelerator, type Modifier, parseAccelerator } from "../../common/keys/accelerator.ts";
import { upperKey } from "../../common/keys/keysyms.ts";
import { type BindingEntry, type PatternRule, PRIORITIES, type SignalArgument } from "../rc/sheet.ts";
import { BUILTIN_BINDINGS } from "./builtin-table.ts";
import type { SignalCall } from "./signals.ts";

/** What one set does with one key. GTK's own have no origin. */
export interface Binding {
  readonly kind: "bind" | "unbind";
  readonly signals: readonly SignalCall[];
  readonly origin?: Origin;
}

const IGNORED: ReadonlySet<Modifier> = new Set(["Mod2", "Mod3", "Mod4", "Mod5"]);

/** Names a key press. Bindings pay no heed to Mod2 to Mod5, which are usually locks. */
export function pressName({ key, modifiers }: Accelerator): string {
  return formatAccelerator({ key, modifiers: new Set([...modifiers].filter((modifier) => !IGNORED.has(modifier))) });
}

/** The key that a keyboard sends for an accelerator: with Shift, the capital letter. */
export function asTyped({ key, modifiers }: Accelerator): Accelerator {
  if (!modifiers.has("Shift")) return { key, modifiers };
  return { key: key === "Tab" ? "ISO_Left_Tab" : (upperKey(key) ?? key), modifiers };
}

function byPress(entries: Iterable<readonly [string, Binding]>): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  for (const [text, binding] of entries) {
    const accelerator = parseAccelerator(text);
    if (accelerator) bindings.set(pressName(asTyped(accelerator)), binding);
  }
  return bindings;
}

function readSignal(text: string): SignalCall {
  const [name = "", ...words] = text.split(" ");
  const args = words.map(
    (word): SignalArgument =>
      /^-?\d+$/.test(word) ? { kind: "int", value: Number(word) } : { kind: "word", value: word },
  );
  return { name, args };
}

const indexes = new WeakMap<object, Map<string, Binding>>();

function indexed(set: object, entries: () => Iterable<readonly [string, Binding]>): Map<string, Binding> {
  return remember(indexes, set, () => byPress(entries()));
}

export function builtinBinding(type: string, press: string): Binding | undefined {
  const set = Object.hasOwn(BUILTIN_BINDINGS, type) ? BUILTIN_BINDINGS[type] : undefined;
  const entries = (): (readonly [string, Binding])[] =>
    Object.entries(set ?? {}).flatMap(([calls, keys]) =>
      keys.split(" ").map((key) => [key, { kind: "bind", signals: calls.split("; ").map(readSignal) }] as const),
    );
  return set && indexed(set, entries).get(press);
}

export function declaredBinding(set: readonly BindingEntry[], press: string): Binding | undefined {
  return indexed(set, () => set.map((entry) => [entry.accelerator, entry] as const)).get(press);
}

export function priorityOf(rule: Pick<PatternRule, "priority">): number {
  return PRIORITIES.indexOf(rule.priority);
}

/** A `widget` or `class` pattern that is repeated for a set keeps its first place, and its highest priority. */
export function withoutRepeats(rules: readonly PatternRule[]): PatternRule[] {
  const kept = new Map<string, PatternRule>();
  for (const rule of rules) {
    const key =
      rule.type === "widget_class" ? String(rule.order) : JSON.stringify([rule.type, rule.target, rule.pattern]);
    const first = kept.get(key);
    if (!first) kept.set(key, rule);
    else if (priorityOf(rule) > priorityOf(first)) kept.set(key, { ...rule, order: first.order });
  }
  return [...kept.values()];
}

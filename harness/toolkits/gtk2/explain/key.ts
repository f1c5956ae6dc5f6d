import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { lineOf, loserOf } from "../../../model/explained-line.ts";
import type { KeyExplanation, Loser } from "../../../model/explanation.ts";
import type { Origin } from "../../../model/origin.ts";
import { type Accelerator, parseAccelerator } from "../../common/keys/accelerator.ts";
import { type KeyCandidate, type KeySubject, lookUpKey } from "../bindings/lookup.ts";
import { asTyped, pressName } from "../bindings/sets.ts";
import { BUILT_IN_FILE } from "../rc/built-in.ts";
import { compilePattern } from "../style/pattern.ts";
import type { Theme } from "../style/theme.ts";
import { byClass, byPriority, byType, type Rank, READ_EARLIER } from "./reasons.ts";

const BUILT_IN: Rank = { type: "class", priority: "gtk" };

function pressOf(accelerator: Accelerator | undefined): string | undefined {
  return accelerator && pressName(asTyped(accelerator));
}

/** GTK's own bindings stand in no file, so they get a line of their own making. */
function originOf({ binding, set }: KeyCandidate): Origin {
  const text = binding.signals.map(({ name, args }) => `"${name}" (${args.map(({ value }) => value).join(", ")})`);
  return binding.origin ?? { at: { file: BUILT_IN_FILE, line: 0, column: 0 }, property: set, text: text.join(" ") };
}

/** The class of the widget's ancestry through which a `class` pattern reaches it. */
function matchedClass({ rule, set }: KeyCandidate, { type, classes }: KeySubject): string | undefined {
  if (!rule) return set;
  const matches = compilePattern(rule.type, rule.pattern);
  return rule.type === "class" ? classes.ancestry(type).find((name) => matches(name, classes)) : undefined;
}

function whyLost(winner: KeyCandidate | undefined, loser: KeyCandidate, subject: KeySubject): string {
  if (!winner || loser.outcome === "passed") {
    const nothing = loser.binding.signals.length === 0 ? "it has no signal" : "the widget declines its signals";
    return loser.faults.join("; ") || nothing;
  }
  const [strong, weak] = [winner.rule ?? BUILT_IN, loser.rule ?? BUILT_IN];
  return (
    byType(strong, weak) ??
    byClass(matchedClass(winner, subject), matchedClass(loser, subject)) ??
    byPriority(strong, weak) ??
    READ_EARLIER
  );
}

function replacedIn(theme: Theme, { set, binding, rule }: KeyCandidate, press: string | undefined): Loser[] {
  const entries = rule ? (theme.bindingSets.get(set) ?? []) : [];
  return entries
    .filter(({ origin, accelerator }) => origin !== binding.origin && pressOf(parseAccelerator(accelerator)) === press)
    .map(({ origin }) => loserOf(origin, rule?.origin, "a later line replaces it"));
}

/** What a key does on a widget, as a keyboard sends it. */
export function explainKey(theme: Theme, subject: KeySubject, key: string): KeyExplanation {
  const accelerator = parseAccelerator(key);
  if (!accelerator)
    throw new InputError(`--key is "${key}", which names no key that GTK knows; write one such as <Control>a`);
  const { signals, candidates } = lookUpKey(theme, subject, asTyped(accelerator));
  const distinct = candidates.filter(({ set }, index) => candidates.findIndex((other) => other.set === set) === index);
  const winner = distinct.find(({ outcome }) => outcome === "handled" || outcome === "unbound");
  const losers = distinct.flatMap((candidate) => [
    ...(candidate === winner
      ? []
      : [loserOf(originOf(candidate), candidate.rule?.origin, whyLost(winner, candidate, subject))]),
    ...replacedIn(theme, candidate, pressOf(accelerator)),
  ]);
  if (!winner) return { key, signals, set: null, winner: null, losers, note: "no binding set handles it" };
  const note = winner.faults.join("; ") || undefined;
  return { key, signals, set: winner.set, winner: lineOf(originOf(winner), winner.rule?.origin), losers, note };
}

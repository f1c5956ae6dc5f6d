import { remember } from "../../../base/cache/remember.ts";
import type { Emission } from "../../../model/emission.ts";
import type { Accelerator } from "../../common/keys/accelerator.ts";
import type { PatternRule, PatternType } from "../rc/sheet.ts";
import { RuleIndex, type Subject } from "../style/rule-index.ts";
import type { Theme } from "../style/theme.ts";
import { type Binding, builtinBinding, declaredBinding, pressName, priorityOf, withoutRepeats } from "./sets.ts";
import { resolveSignal } from "./signals.ts";

export interface KeySubject extends Subject {
  readonly hasFocus?: boolean;
}

interface Offer {
  readonly set: string;
  readonly binding: Binding;
  /** The line that attaches the set; GTK's own sets have none. */
  readonly rule: PatternRule | undefined;
}

/** A set that has the key, and that applies to the widget. */
export interface KeyCandidate extends Offer {
  /**
   * `handled` and `unbound` end the search. It goes on after `passed`: no signal could be emitted, or the widget declined
   * them. The sets after the end are `unreached`.
   */
  readonly outcome: "handled" | "unbound" | "passed" | "unreached";
  /** Why signals of it were skipped. */
  readonly faults: readonly string[];
}

export interface KeyResult {
  /** In the order emitted. */
  readonly signals: readonly Emission[];
  /** In the order tried. */
  readonly candidates: readonly KeyCandidate[];
}

const indexes = new WeakMap<Theme, RuleIndex>();

/** In the order tried: by pattern type, then the nearer class, then priority, then the later line. */
function offersFor(theme: Theme, { path, classPath, type, classes }: Subject, press: string): Offer[] {
  const index = remember(indexes, theme, () => new RuleIndex(withoutRepeats(theme.bindingRules)));
  const declared = (patternType: PatternType, text: string): Offer[] =>
    index.matching(patternType, text, classes).flatMap(({ rule }) => {
      const binding = declaredBinding(theme.bindingSets.get(rule.target) ?? [], press);
      return binding ? [{ set: rule.target, binding, rule }] : [];
    });
  const ofClass = (name: string): Offer[] => {
    const binding = builtinBinding(name, press);
    return [...(binding ? [{ set: name, binding, rule: undefined }] : []), ...declared("class", name)];
  };
  const rank = (offer: Offer): number => priorityOf(offer.rule ?? { priority: "gtk" });
  return [
    declared("widget", path),
    declared("widget_class", classPath),
    ...classes.ancestry(type).map(ofClass),
  ].flatMap((offers) => offers.sort((a, b) => rank(b) - rank(a)));
}

/** Most signals always use up the key. These few answer for themselves. */
function accepts([signal]: Emission, { type, classes, hasFocus = false }: KeySubject): boolean {
  if (signal === "show-help") return false;
  if (signal === "popup-menu") return classes.isA(type, "GtkEntry") || classes.isA(type, "GtkTextView");
  const needsFocus = classes.isA(type, "GtkTreeView") || classes.isA(type, "GtkIconView");
  return hasFocus || !needsFocus || ["grab-focus", "move-focus"].includes(signal);
}

/** What a widget does with a key, through the theme's binding sets and GTK's own. */
export function lookUpKey(theme: Theme, subject: KeySubject, accelerator: Accelerator): KeyResult {
  const ancestry = subject.classes.ancestry(subject.type);
  const signals: Emission[] = [];
  let ended = false;
  const candidates = offersFor(theme, subject, pressName(accelerator)).map((offer): KeyCandidate => {
    if (ended) return { ...offer, outcome: "unreached", faults: [] };
    const results = offer.binding.signals.map((call) => resolveSignal(call, ancestry));
    const emitted = results.filter((result): result is Emission => !("fault" in result));
    signals.push(...emitted);
    const handled = emitted.some((emission) => accepts(emission, subject));
    ended = handled || offer.binding.kind === "unbind";
    const faults = results.flatMap((result) => ("fault" in result ? [result.fault] : []));
    return { ...offer, faults, outcome: handled ? "handled" : ended ? "unbound" : "passed" };
  });
  return { signals, candidates };
}

/** The last set that had a say. */
export function settlingCandidate({ candidates }: KeyResult): KeyCandidate | undefined {
  return candidates.findLast(({ outcome }) => outcome !== "unreached");
}

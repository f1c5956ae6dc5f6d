import { remember } from "../../../../base/cache/remember.ts";
import { PATTERN_TYPES, type PatternRule, PRIORITIES } from "../../rc/sheet.ts";
import { Reach } from "./patterns.ts";

/** Each rule is compared with each, so a theme with more rules or longer patterns has only equal patterns compared. */
export const MOST_COMPARED = 1000;
const LONGEST_COMPARED = 200;
/** Leaving out the others can only make fewer lines dead. */
const MOST_KEPT = 16;

/** Positive if `a` wins by its priority or its type, and 0 if those are equal. */
function lead(a: PatternRule, b: PatternRule): number {
  const byPriority = PRIORITIES.indexOf(a.priority) - PRIORITIES.indexOf(b.priority);
  return byPriority || PATTERN_TYPES.indexOf(b.type) - PATTERN_TYPES.indexOf(a.type);
}

function strongestFirst(a: PatternRule, b: PatternRule): number {
  return lead(b, a) || b.order - a.order;
}

/** For each rule, rules that match all of its widgets and win against it on each. The strongest comes first. */
export function strongerRules(rules: readonly PatternRule[]): Map<PatternRule, readonly PatternRule[]> {
  const ranked = rules.toSorted(strongestFirst);
  const comparesAll = rules.length <= MOST_COMPARED;
  const stronger = new Map<PatternRule, readonly PatternRule[]>();
  const byPattern = new Map<string, PatternRule[]>();
  const passed = new Map<PatternRule, Reach>();
  for (const rule of ranked) {
    const equal = remember(byPattern, `${rule.type} ${rule.pattern}`, () => []);
    if (comparesAll && rule.pattern.length <= LONGEST_COMPARED) {
      const reach = new Reach(rule);
      // Of two `class` rules the nearer class wins, so a later line is sure to win only if it matches the same names.
      const wins = ([other, wide]: [PatternRule, Reach]): boolean =>
        lead(other, rule) > 0 ? wide.includesWidgetsOf(reach) : wide.includesTextsOf(reach);
      const winners = [...passed].filter(wins).map(([other]) => other);
      stronger.set(rule, winners.slice(0, MOST_KEPT));
      passed.set(rule, reach);
    } else stronger.set(rule, equal.slice(0, MOST_KEPT));
    equal.push(rule);
  }
  return stronger;
}

import { remember } from "../../../../base/cache/remember.ts";
import { RcStyle } from "../../rc/rc-style.ts";
import type { PatternRule, Sheet } from "../../rc/sheet.ts";
import { carriersOf } from "../carriers.ts";
import { classOfMatches, whyUnmatchable } from "./patterns.ts";
import { BRINGS_NOTHING, onlyAttachedBy, repeatedBy } from "./reasons.ts";
import { strongerRules } from "./stronger-rules.ts";
import { StyleValues } from "./style-values.ts";
import type { Verdicts } from "./verdicts.ts";

/** Follows each rule to the values that it can bring to some widget. */
export function judgeAttachedStyles(sheet: Sheet, verdicts: Verdicts): void {
  const known = new Map<string, StyleValues>();
  const valuesOf = ({ target }: PatternRule): StyleValues =>
    remember(known, target, () => new StyleValues(sheet.styles.get(target) ?? new RcStyle(target)));

  /** Returns whether any value is live. */
  const follow = (rule: PatternRule, type: string, stronger: readonly PatternRule[]): boolean => {
    const outcomes = valuesOf(rule).outcomes(type, stronger.map(valuesOf));
    for (const { key, origin, dead } of outcomes) {
      if (dead) verdicts.explain(origin, dead);
      else
        for (const line of [origin, ...carriersOf(sheet).of({ key, origin, rule: rule.origin })])
          verdicts.markLive(line);
    }
    return outcomes.some(({ dead }) => !dead);
  };

  // Many rules attach one style under the same conditions, and need to be followed only once.
  const followed = new Map<string, boolean>();
  for (const [rule, stronger] of strongerRules(sheet.styleRules.filter((each) => !whyUnmatchable(each)))) {
    const repeat = stronger.find(({ target }) => target === rule.target);
    const type = classOfMatches(rule);
    const conditions = JSON.stringify([type, rule.target, ...stronger.map(({ target }) => target)]);
    if (repeat) verdicts.explain(rule.origin, repeatedBy(repeat.origin));
    else if (remember(followed, conditions, () => follow(rule, type, stronger))) verdicts.markLive(rule.origin);
    else verdicts.explain(rule.origin, BRINGS_NOTHING);
  }

  for (const rule of sheet.styleRules) {
    const why = whyUnmatchable(rule);
    if (!why) continue;
    verdicts.explain(rule.origin, why);
    if (known.has(rule.target)) continue;
    for (const { origin } of valuesOf(rule).outcomes("GtkWidget", []))
      verdicts.explain(origin, onlyAttachedBy(rule.origin));
  }
}

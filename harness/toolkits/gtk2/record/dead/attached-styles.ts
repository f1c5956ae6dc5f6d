import { remember } from "../../../../base/cache/remember.ts";
import { RcStyle } from "../../rc/rc-style.ts";
import type { PatternRule, Sheet } from "../../rc/sheet.ts";
import { carriersOf } from "../carriers.ts";
import { classOfMatches, whyUnmatchable } from "./patterns.ts";
import { BRINGS_NOTHING, onlyAttachedBy, repeatedBy } from "./reasons.ts";
import { strongerRules } from "./stronger-rules.ts";
import { type Outcome, StyleValues } from "./style-values.ts";
import type { Verdicts } from "./verdicts.ts";

/** After so many values, a style is followed only once, as if nothing overrode it. That can only make fewer lines dead. */
const MOST_FOLLOWED = 200_000;

/** For each live rule, the lines that it can bring to some widget. The strongest rule comes first. */
export type BroughtLines = ReadonlyMap<PatternRule, readonly Outcome[]>;

/** Follows each rule to the values that it can bring to some widget. */
export function judgeAttachedStyles(sheet: Sheet, verdicts: Verdicts): BroughtLines {
  const known = new Map<string, StyleValues>();
  const valuesOf = ({ target }: PatternRule): StyleValues =>
    remember(known, target, () => new StyleValues(sheet.styles.get(target) ?? new RcStyle(target)));
  let valuesFollowed = 0;

  /** Returns the values that are live. */
  const follow = (rule: PatternRule, type: string, stronger: readonly PatternRule[]): Outcome[] => {
    const outcomes = valuesOf(rule).outcomes(type, stronger.map(valuesOf));
    valuesFollowed += outcomes.length;
    // All that one ancestor gives comes through the same parent lines.
    const givers = new Set<string | undefined>();
    for (const { key, origin, dead } of outcomes) {
      if (dead) verdicts.explain(origin, dead);
      else {
        const carriers = carriersOf(sheet).of({
          key,
          origin,
          rule: givers.has(origin.style) ? undefined : rule.origin,
        });
        for (const line of [origin, ...carriers]) verdicts.markLive(line);
        givers.add(origin.style);
      }
    }
    return outcomes.filter(({ dead }) => !dead);
  };

  // Many rules attach one style under the same conditions, and need to be followed only once.
  const followed = new Map<string, Outcome[]>();
  const brought = new Map<PatternRule, readonly Outcome[]>();
  for (const [rule, all] of strongerRules(sheet.styleRules.filter((each) => !whyUnmatchable(each)))) {
    const repeat = all.find(({ target }) => target === rule.target);
    const [type, stronger] = valuesFollowed < MOST_FOLLOWED ? [classOfMatches(rule), all] : ["GtkWidget", []];
    const conditions = JSON.stringify([type, rule.target, ...stronger.map(({ target }) => target)]);
    const live = repeat ? [] : remember(followed, conditions, () => follow(rule, type, stronger));
    if (live.length > 0) {
      verdicts.markLive(rule.origin);
      brought.set(rule, live);
    } else verdicts.explain(rule.origin, repeat ? repeatedBy(repeat.origin) : BRINGS_NOTHING);
  }

  for (const rule of sheet.styleRules) {
    const why = whyUnmatchable(rule);
    if (why) verdicts.explain(rule.origin, why);
    if (!why || known.has(rule.target)) continue;
    const unreached = onlyAttachedBy(rule.origin);
    for (const { origin } of valuesOf(rule).outcomes("GtkWidget", [])) verdicts.explain(origin, unreached);
  }
  return brought;
}

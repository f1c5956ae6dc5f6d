// Proves lines dead. Wherever an application's own classes, names or paint calls could make a line count, it stays live.
import { remember } from "../../../../base/cache/remember.ts";
import type { DeadReason } from "../../../../model/declarations.ts";
import type { Declared, Origin } from "../../../../model/origin.ts";
import { imageRulesOf } from "../../engines/pixmap/declared-rules.ts";
import type { Sheet } from "../../rc/sheet.ts";
import { carriersOf } from "../carriers.ts";
import { linesOf } from "../lines.ts";
import { type BroughtLines, judgeAttachedStyles } from "./attached-styles.ts";
import { judgeBindings } from "./bindings.ts";
import { LOOKED_UP_COLORS } from "./ignored.ts";
import { deadFields } from "./image-blocks.ts";
import { whyUnmatchable } from "./patterns.ts";
import { ignoredByEngine, overriddenBy, UNNAMED_COLOR } from "./reasons.ts";
import { judgeUnheld } from "./unheld.ts";
import { Verdicts } from "./verdicts.ts";

function explainReplaced({ origin, replaces }: Declared<unknown>, verdicts: Verdicts): void {
  for (let each = replaces; origin && each; each = each.replaces) verdicts.explain(each.origin, overriddenBy(origin));
}

/** What holds whichever style a widget has. */
function judgeGlobals(sheet: Sheet, verdicts: Verdicts): void {
  for (const declared of sheet.settings.values()) explainReplaced(declared, verdicts);
  for (const [name, declared] of sheet.scheme) {
    if (LOOKED_UP_COLORS.has(name)) verdicts.markLive(declared.origin);
    verdicts.explain(declared.origin, UNNAMED_COLOR);
    explainReplaced(declared, verdicts);
  }
  for (const [engine, options] of sheet.engineGlobals) {
    for (const declared of options.values()) {
      const { origin } = declared;
      for (const line of [origin, ...carriersOf(sheet).of({ key: `${engine}.`, origin })]) verdicts.markLive(line);
      explainReplaced(declared, verdicts);
    }
  }
}

/** A block's lines are dead with it. QtPixmap has lines and ways of its own, so its live blocks are left alone. */
function judgeImageFields({ styles }: Sheet, verdicts: Verdicts): void {
  for (const style of styles.values()) {
    for (const { rule, origin } of imageRulesOf(style)) {
      const ofBlock = verdicts.whyDead(origin);
      if (ofBlock) for (const field of rule.fields.values()) verdicts.explain(field.origin, ofBlock);
      else if (style.engine?.name === "pixmap")
        for (const [field, why] of deadFields(rule)) verdicts.explain(field, why);
    }
  }
}

interface Judgement {
  readonly dead: ReadonlyMap<Origin, DeadReason>;
  readonly brought: BroughtLines;
}

function judge(sheet: Sheet): Judgement {
  const verdicts = new Verdicts();
  const attached = new Set(sheet.styleRules.filter((rule) => !whyUnmatchable(rule)).map(({ target }) => target));
  for (const origin of sheet.retiredOptions) verdicts.explain(origin, ignoredByEngine());
  judgeGlobals(sheet, verdicts);
  judgeBindings(sheet, verdicts);
  const brought = judgeAttachedStyles(sheet, verdicts);
  judgeUnheld(sheet, attached, verdicts);
  judgeImageFields(sheet, verdicts);
  const dead = new Map<Origin, DeadReason>();
  for (const { origin } of linesOf(sheet)) {
    const why = verdicts.whyDead(origin);
    if (why) dead.set(origin, why);
  }
  return { dead, brought };
}

const judged = new WeakMap<Sheet, Judgement>();

/** The lines that have no effect on any widget of any application, each with its reason. */
export function findDead(sheet: Sheet): ReadonlyMap<Origin, DeadReason> {
  return remember(judged, sheet, () => judge(sheet)).dead;
}

export function findBrought(sheet: Sheet): BroughtLines {
  return remember(judged, sheet, () => judge(sheet)).brought;
}

import { remember } from "../../../../base/cache/remember.ts";
import { formatPosition } from "../../../../base/diagnostics/format.ts";
import type { Budget } from "../../../../base/files/budget.ts";
import type { Finding } from "../../../../model/lint.ts";
import { satisfies } from "../../engines/pixmap/conditions.ts";
import { type DeclaredRule, imageRulesOf } from "../../engines/pixmap/declared-rules.ts";
import { finding, type Source } from "../check.ts";

function hiddenAmong(rules: readonly DeclaredRule[], budget: Budget): Finding[] {
  // Only a rule for the same function, and for the same detail or for any, can hide another.
  const shelves = new Map<string, DeclaredRule[]>();
  const shelf = (...key: (string | undefined)[]): DeclaredRule[] => remember(shelves, JSON.stringify(key), () => []);
  return rules.flatMap((later) => {
    const { conditions, description } = later.rule;
    const alike = shelf(conditions.function, conditions.detail);
    const hides = ({ rule }: DeclaredRule): boolean => satisfies(conditions, rule.conditions);
    const earlier = shelf(conditions.function, undefined).find(hides) ?? alike.find(hides);
    if (!earlier) {
      if (conditions.function !== undefined) alike.push(later);
      return [];
    }
    budget.spend("warnings", 1, later.origin.at);
    const winner = `the one for ${earlier.rule.description} at ${formatPosition(earlier.origin.at)}`;
    const message = `the image rule for ${description} never applies: ${winner} comes first`;
    return [finding("hidden-image-rule", message, later.origin.at)];
  });
}

export function hiddenImageRules({ theme: { sheet }, budget }: Source): Finding[] {
  return [...sheet.styles.values()].flatMap((style) => hiddenAmong(imageRulesOf(style), budget));
}

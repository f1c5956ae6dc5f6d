import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../base/diagnostics/suggest.ts";
import { COMMON_RULES, type RuleCatalog } from "../../model/lint.ts";
import type { Toolkit } from "../../model/toolkit.ts";

export function allRules(toolkits: readonly Toolkit[]): RuleCatalog {
  return Object.assign({}, COMMON_RULES, ...toolkits.map(({ rules }) => rules));
}

/** Refuses a name that the config gives and that is no rule's. */
export function checkRuleNames(names: readonly string[], catalog: RuleCatalog): void {
  const wrong = names.find((name) => !Object.hasOwn(catalog, name));
  if (wrong === undefined) return;
  const rules = Object.keys(catalog);
  const advice = didYouMean(wrong, rules) || `; there are: ${rules.join(", ")}`;
  throw new InputError(`the config's "lint" names "${wrong}", and there is no such rule${advice}`);
}

import { parseAccelerator } from "../../../common/keys/accelerator.ts";
import { asTyped, declaredBinding, pressName } from "../../bindings/sets.ts";
import type { Sheet } from "../../rc/sheet.ts";
import { whyUnmatchable } from "./patterns.ts";
import { BRINGS_NOTHING, NEVER_ATTACHED, overriddenBy } from "./reasons.ts";
import type { Verdicts } from "./verdicts.ts";

/** Each class has a set under its own name, which needs no rule. */
const CLASS_NAME = /^[A-Z][a-z]+[A-Z]\w*$/;

/** A stronger set may decline a key and pass it on, so an entry is overridden only within its own set. */
export function judgeBindings({ bindingSets, bindingRules }: Sheet, verdicts: Verdicts): void {
  const attached = new Set<string>();
  for (const rule of bindingRules) {
    const dead = whyUnmatchable(rule) ?? (bindingSets.get(rule.target)?.length ? undefined : BRINGS_NOTHING);
    if (dead) verdicts.explain(rule.origin, dead);
    else attached.add(rule.target);
  }
  for (const [name, entries] of bindingSets) {
    for (const { accelerator, origin } of entries) {
      const key = parseAccelerator(accelerator);
      const winner = key && declaredBinding(entries, pressName(asTyped(key)))?.origin;
      if (!attached.has(name) && !CLASS_NAME.test(name)) verdicts.explain(origin, NEVER_ATTACHED);
      else if (winner && winner !== origin) verdicts.explain(origin, overriddenBy(winner));
    }
  }
}

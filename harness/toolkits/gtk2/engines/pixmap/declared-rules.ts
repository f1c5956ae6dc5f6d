import type { Origin } from "../../../../model/origin.ts";
import type { RcStyle } from "../../rc/rc-style.ts";
import { ImageRule } from "./rule.ts";

export interface DeclaredRule {
  readonly rule: ImageRule;
  readonly origin: Origin;
}

/** A style's `image` blocks, in the order that the engine tries them. */
export function imageRulesOf({ engine }: RcStyle): DeclaredRule[] {
  return (engine?.lists.get("image") ?? []).flatMap(({ value, origin }) =>
    value instanceof ImageRule && origin ? [{ rule: value, origin }] : [],
  );
}

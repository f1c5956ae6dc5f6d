import { remember } from "../../../base/cache/remember.ts";
import { matches } from "./match.ts";
import type { StyleNode } from "./node.ts";
import type { Compound } from "./selector.ts";
import type { Rule } from "./sheet.ts";

/** The outermost key that a selector needs among a node's ancestors. In themes that is mostly the rarest. */
function ancestorKey(selector: Compound): string | undefined {
  let key: string | undefined;
  for (let compound = selector; compound.left; compound = compound.left) {
    if (compound.combinator === " " || compound.combinator === ">") key = compound.left.key ?? key;
  }
  return key;
}

function keysOf({ name, id, classes }: StyleNode): string[] {
  const keys = [name, ...(id === undefined ? [] : [`#${id}`])];
  for (const name of classes) keys.push(`.${name}`);
  return keys;
}

/** Finds the rules for a node without trying each: by the node's own keys, and then by one key of an ancestor. */
export class RuleIndex {
  /** `*` stands for no key. */
  readonly #groups = new Map<string, Map<string, Rule[]>>();

  constructor(rules: readonly Rule[]) {
    for (const rule of rules) {
      const group = remember(this.#groups, rule.selector.key ?? "*", () => new Map());
      remember(group, ancestorKey(rule.selector) ?? "*", () => []).push(rule);
    }
  }

  /** The rules that match, the strongest first. */
  matching(node: StyleNode): Rule[] {
    const above = new Set(["*"]);
    for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) {
      for (const key of keysOf(ancestor)) above.add(key);
    }
    const found: Rule[] = [];
    for (const own of ["*", ...keysOf(node)]) {
      const group = this.#groups.get(own);
      if (!group) continue;
      for (const key of above) {
        for (const rule of group.get(key) ?? []) if (matches(rule.selector, node)) found.push(rule);
      }
    }
    return found.sort((a, b) => b.selector.specificity - a.selector.specificity || b.index - a.index);
  }
}

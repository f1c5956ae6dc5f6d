import { remember } from "../../../base/cache/remember.ts";
import { matches } from "./match.ts";
import type { StyleNode } from "./node.ts";
import type { Compound, Test } from "./selector.ts";
import type { Rule } from "./sheet.ts";

/** A rule under its key, with the names, classes and ids that it needs among a node's ancestors. */
interface Candidate {
  readonly rule: Rule;
  readonly needs: readonly string[];
}

const PREFIXES = { id: "#", class: ".", name: "" };

function keyOf(test: Test): string | undefined {
  return "name" in test ? PREFIXES[test.kind] + test.name : undefined;
}

/** A compound's most telling key. The last one written is mostly the rarest. */
function bestKey({ tests }: Compound): string | undefined {
  const test = tests.findLast((candidate) => "name" in candidate);
  return test && keyOf(test);
}

function ancestorKeys(selector: Compound): string[] {
  const keys: string[] = [];
  for (let compound = selector; compound.left; compound = compound.left) {
    const key = compound.combinator === " " || compound.combinator === ">" ? bestKey(compound.left) : undefined;
    if (key !== undefined) keys.push(key);
  }
  return keys;
}

function keysOf({ name, id, classes }: StyleNode): string[] {
  const keys = [name, ...(id === undefined ? [] : [`#${id}`])];
  for (const name of classes) keys.push(`.${name}`);
  return keys;
}

/** Finds the rules for a node without trying each: by the node's own keys, and then by one key of an ancestor. */
export class RuleIndex {
  /** `*` stands for no key. */
  readonly #groups = new Map<string, Map<string, Candidate[]>>();

  constructor(rules: readonly Rule[]) {
    for (const rule of rules) {
      const needs = ancestorKeys(rule.selector);
      const group = remember(this.#groups, bestKey(rule.selector) ?? "*", () => new Map());
      remember(group, needs.pop() ?? "*", () => []).push({ rule, needs });
    }
  }

  /** The rules that match, the strongest first. */
  matching(node: StyleNode): Rule[] {
    const above = new Set(["*"]);
    for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) {
      for (const key of keysOf(ancestor)) above.add(key);
    }
    const isAbove = (key: string): boolean => above.has(key);
    const found: Rule[] = [];
    for (const own of ["*", ...keysOf(node)]) {
      const group = this.#groups.get(own);
      if (!group) continue;
      for (const key of above) {
        for (const { rule, needs } of group.get(key) ?? []) {
          if (needs.every(isAbove) && matches(rule.selector, node)) found.push(rule);
        }
      }
    }
    return found.sort((a, b) => b.specificity - a.specificity || b.index - a.index);
  }
}

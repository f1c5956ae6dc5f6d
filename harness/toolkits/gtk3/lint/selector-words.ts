import { remember } from "../../../base/cache/remember.ts";
import type { Compound } from "../css/selector.ts";
import type { Block, Rule, Sheet } from "../css/sheet.ts";
import { GTK_CLASSES, GTK_NODES, RETIRED_CLASSES } from "./vocabulary.ts";

export interface Word {
  readonly kind: "name" | "class" | "id";
  readonly name: string;
  /** The compound that it stands in. */
  readonly compound: Compound;
}

/** The node names, classes and ids in a selector, from the left, also those inside `:not()`. */
export function wordsOf(compound: Compound): Word[] {
  const own = compound.tests
    .map((test) => (test.kind === "not" ? test.test : test))
    .flatMap((test) => ("name" in test ? { ...test, compound } : []));
  return compound.left ? [...wordsOf(compound.left), ...own] : own;
}

/** Whether GTK has, or had, that name or class. */
export function isGtks({ kind, name }: Word): boolean {
  if (kind === "class") return GTK_CLASSES.has(name) || RETIRED_CLASSES.has(name);
  return kind === "name" && GTK_NODES.has(name);
}

export function spelt({ kind, name }: Word): string {
  return { name: "", class: ".", id: "#" }[kind] + name;
}

/** The selectors of each block. */
export function selectorLists(sheet: Sheet): Rule[][] {
  const lists = new Map<Block, Rule[]>();
  for (const rule of sheet.rules) remember(lists, rule.block, () => []).push(rule);
  return [...lists.values()];
}

import type { Compound } from "../css/selector.ts";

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

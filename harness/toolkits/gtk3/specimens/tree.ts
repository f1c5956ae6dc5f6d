// Makes the smallest tree of nodes that a selector matches.
import type { Variant } from "../../../model/render.ts";
import { matches } from "../css/match.ts";
import { STATE, StyleNode } from "../css/node.ts";
import type { Compound, Test } from "../css/selector.ts";
import { formatTest } from "../record/selector-text.ts";

export interface Tree {
  readonly root: StyleNode;
  /** One for each compound, from left to right. */
  readonly nodes: readonly StyleNode[];
  /** The last of them. */
  readonly styled: StyleNode;
  /** The states that all nodes of the window have. */
  readonly sharedState: number;
}

/** The name of a node that the selector does not name. */
const UNNAMED = "widget";
const TOPLEVELS: ReadonlySet<string> = new Set(["window", "dialog", "messagedialog", "tooltip", "assistant"]);
/** The numbers of siblings to try on each side. One comes first, so that rules for `:first-child` stay out of the way. */
const SIBLING_COUNTS = [1, 0, ...Array.from({ length: 23 }, (_, index) => index + 2)];
const FEWEST_SIBLINGS = [0, 1, 2, 3];

/** From left to right. */
export function compoundsOf(selector: Compound): Compound[] {
  return [...(selector.left ? compoundsOf(selector.left) : []), selector];
}

export function nameIn({ tests }: Compound): string | undefined {
  const [first] = tests;
  return first?.kind === "name" ? first.name : undefined;
}

/** Its tests as text: `button`, `.flat`, `:hover`. */
export function wordsOf({ tests }: Compound): string[] {
  return tests.map(formatTest);
}

export function statesIn(tests: readonly Test[]): number {
  return tests.reduce((state, test) => state | (test.kind === "state" ? test.flag : 0), 0);
}

function negated(tests: readonly Test[]): Test[] {
  return tests.flatMap((test) => (test.kind === "not" ? test.test : []));
}

/** Gives a node the id, the classes and the states that a compound asks for, and takes away those that it forbids. */
export function dress(node: StyleNode, { tests }: Compound): void {
  for (const test of tests) {
    if (test.kind === "id") node.id = test.name;
    if (test.kind === "class") node.setClass(test.name);
  }
  for (const test of negated(tests)) if (test.kind === "class") node.setClass(test.name, false);
  node.state = (node.state | statesIn(tests)) & ~statesIn(negated(tests));
}

/** What the selector says of the window's focus and direction goes before the variant. */
function sharedStateOf(compounds: readonly Compound[], variant: Variant): number {
  const tests = compounds.flatMap((compound) => compound.tests);
  const [asked, forbidden] = [statesIn(tests), statesIn(negated(tests))];
  const isBackdrop = asked & STATE.backdrop || (variant.backdrop && !(forbidden & STATE.backdrop));
  const needs = (one: number, other: number): boolean => Boolean(asked & one || forbidden & other);
  const [ltr, rtl] = [STATE["dir(ltr)"], STATE["dir(rtl)"]];
  const isRtl = needs(rtl, ltr) || (variant.direction === "rtl" && !needs(ltr, rtl));
  return (isBackdrop ? STATE.backdrop : 0) | (isRtl ? rtl : ltr);
}

/** The compounds in groups of siblings, the outermost first. */
function levelsOf(compounds: readonly Compound[]): Compound[][] {
  const levels: Compound[][] = [];
  for (const compound of compounds) {
    if (compound.combinator === "+" || compound.combinator === "~") levels.at(-1)?.push(compound);
    else levels.push([compound]);
  }
  return levels;
}

interface Placed {
  readonly node: StyleNode;
  readonly compound: Compound;
}

/** Puts as many unnamed siblings around the nodes as their positions need. They are not drawn. */
export function giveSiblings(placed: readonly Placed[], isAmongOthers: boolean): void {
  const counts = isAmongOthers ? SIBLING_COUNTS : FEWEST_SIBLINGS;
  const parent = placed[0]?.node.parent;
  const alone = placed.map(({ node, compound }) => ({ node, compound: { ...compound, left: undefined } }));
  const others = (count: number): StyleNode[] => Array.from({ length: count }, () => new StyleNode(UNNAMED));
  for (const after of counts) {
    for (const before of counts) {
      const [first, last] = [others(before), others(after)];
      for (const sibling of first) parent?.insert(sibling, 0);
      for (const sibling of last) parent?.insert(sibling);
      if (alone.every(({ node, compound }) => matches(compound, node))) return;
      for (const sibling of [...first, ...last]) sibling.remove();
    }
  }
}

/** Adds a node for each compound to `parent`. */
function addLevel(parent: StyleNode, level: readonly Compound[], sharedState: number): StyleNode[] {
  const placed = level.map((compound) => {
    const name = nameIn(compound) ?? UNNAMED;
    const node = new StyleNode(name, name === "popover" ? ["background"] : [], parent);
    node.state = sharedState | (parent.state & STATE.disabled);
    dress(node, compound);
    return { node, compound };
  });
  giveSiblings(placed, true);
  return placed.map(({ node }) => node);
}

/** The tree lies in a window, which is the selector's first node if that can be one. Undefined if it does not match. */
export function treeFor(selector: Compound, variant: Variant): Tree | undefined {
  const compounds = compoundsOf(selector);
  const sharedState = sharedStateOf(compounds, variant);
  const levels = levelsOf(compounds);
  const [first, sibling] = levels[0] ?? [];
  const root = new StyleNode("window", ["background"]);
  root.state = sharedState;
  const nodes: StyleNode[] = [];
  if (first && !sibling && TOPLEVELS.has(nameIn(first) ?? "")) {
    root.name = nameIn(first) ?? root.name;
    dress(root, first);
    nodes.push(root);
    levels.shift();
  }
  for (const level of levels) nodes.push(...addLevel(nodes.at(-1) ?? root, level, sharedState));
  const styled = nodes.at(-1) ?? root;
  return matches(selector, styled) ? { root, nodes, styled, sharedState } : undefined;
}

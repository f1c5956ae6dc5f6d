// Nodes as a user names them: with a selector.
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import type { Direction } from "../../../base/geometry/direction.ts";
import { matches } from "./match.ts";
import { STATE, StyleNode } from "./node.ts";
import { Reader } from "./reader.ts";
import { type Compound, readSelector } from "./selector.ts";

const DIRECTIONS = STATE["dir(ltr)"] | STATE["dir(rtl)"];

export function parseSelector(text: string): Compound {
  const refuse = (reason: string): never => {
    throw new InputError(`"${text}" is not a selector: ${reason}`);
  };
  const reader = new Reader(text.trim(), "<selector>", ({ severity, message }) => {
    if (severity === "error") refuse(message);
  });
  const selector = readSelector(reader);
  return reader.next === "" ? selector : refuse(`${reader.found} does not belong in it`);
}

function nodeFor({ tests, combinator, left }: Compound, direction: Direction): StyleNode {
  const before = left && nodeFor(left, direction);
  const isSibling = combinator === "+" || combinator === "~";
  const parent = isSibling ? before?.parent : before;
  if (isSibling && !parent) throw new InputError(`nodes joined by "${combinator}" need a parent before them`);
  const node = new StyleNode("widget", [], parent);
  for (const test of tests) {
    if (test.kind === "name") node.name = test.name;
    else if (test.kind === "class") node.setClass(test.name);
    else if (test.kind === "id") node.id = test.name;
    else if (test.kind === "state") node.state |= test.flag;
  }
  if ((node.state & DIRECTIONS) === 0) node.state |= STATE[`dir(${direction})`];
  return node;
}

/** Makes the nodes of a path such as `window.background button:hover label`, and gives the last. */
export function nodeAtPath(path: string, direction: Direction = "ltr"): StyleNode {
  const selector = parseSelector(path);
  const node = nodeFor(selector, direction);
  if (matches(selector, node)) return node;
  throw new InputError(`"${path}" does not match its own nodes; without a scene, write a node's siblings with "+"`);
}

/** The node, then its ancestors. */
export function lineageOf(node: StyleNode): StyleNode[] {
  return [node, ...(node.parent ? lineageOf(node.parent) : [])];
}

/** The node and all under it, parents first, as far as they are visible. */
export function visibleFrom(node: StyleNode): StyleNode[] {
  return node.visible ? [node, ...node.children.flatMap(visibleFrom)] : [];
}

/** As GTK prints a node, without the direction that every node has. */
export function shortName(node: StyleNode): string {
  return String(node).replace(/:dir\(\w+\)/, "");
}

import type { StyleNode } from "./node.ts";
import type { Compound, Test } from "./selector.ts";

function passes(test: Test, node: StyleNode): boolean {
  switch (test.kind) {
    case "name":
      return node.name === test.name;
    case "class":
      return node.classes.has(test.name);
    case "id":
      return node.id === test.name;
    case "state":
      return (node.state & test.flag) !== 0;
    case "not":
      return !passes(test.test, node);
    case "place": {
      const distance = (test.fromEnd ? node.place.after : node.place.before) + 1 - test.first;
      return test.step === 0 ? distance === 0 : distance % test.step === 0 && distance / test.step >= 0;
    }
    case "only-child":
      return node.place.before === 0 && node.place.after === 0;
    default:
      return test.kind === "any";
  }
}

/** A failure says how many other nodes would fail too, so that no search goes over the same ground twice. */
type Outcome = "matches" | "not this node" | "no earlier sibling" | "no ancestor";

function search({ tests, combinator, left }: Compound, node: StyleNode): Outcome {
  for (const test of tests) if (!passes(test, node)) return "not this node";
  if (!left) return "matches";
  if (combinator === "+" || combinator === "~") {
    for (let sibling = node.place.previous; sibling; sibling = sibling.place.previous) {
      const outcome = search(left, sibling);
      if (outcome !== "not this node" || combinator === "+") return outcome;
    }
    return "no earlier sibling";
  }
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) {
    const outcome = search(left, ancestor);
    if (outcome === "matches" || outcome === "no ancestor") return outcome;
    if (combinator === ">") return "no earlier sibling";
  }
  return "no ancestor";
}

export function matches(selector: Compound, node: StyleNode): boolean {
  return search(selector, node) === "matches";
}

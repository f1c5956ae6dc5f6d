import { splitNames } from "../../common/widgets/class-tree.ts";
import type { Compound } from "../css/selector.ts";
import { compoundsOf, nameIn, wordsOf } from "./tree.ts";

/** For each of these nodes, the parent that it is given, and then the other nodes that may hold it. */
const OWNERS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    check: "checkbutton menuitem menu modelbutton treeview iconview",
    radio: "radiobutton menuitem menu modelbutton treeview iconview",
    row: "list",
    flowboxchild: "flowbox",
    menuitem: "menu menubar",
    toolbutton: "toolbar .inline-toolbar .primary-toolbar",
    modelbutton: "popover",
  }).map(([name, owners]) => [name, splitNames(owners)]),
);

/** The selector with the parents that GTK's nodes always have: `list > row` for `row`. */
export function withOwners(selector: Compound): Compound {
  const { combinator } = selector;
  const left = selector.left && withOwners(selector.left);
  const owners = OWNERS.get(nameIn(selector) ?? "") ?? [];
  const isHeld = left && compoundsOf(left).some((each) => wordsOf(each).some((word) => owners.includes(word)));
  if (!owners[0] || isHeld || combinator !== " ") return { ...selector, left };
  const owner: Compound = { ...selector, tests: [{ kind: "name", name: owners[0] }], left };
  return { ...selector, left: owner };
}

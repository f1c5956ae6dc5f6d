import { STATE, StyleNode } from "../../../../harness/toolkits/gtk3/css/node.ts";

/** Style nodes like those in a record, in the same order. With these, a cascade can be compared without any widget. */
export function nodesLike(records) {
  const ancestors = [];
  return records.map(({ depth, node: text }) => {
    const [start, ...states] = text.split(":");
    const [nameAndId, ...classes] = start.split(".");
    const [name, id] = nameAndId.split("#");
    const node = new StyleNode(name, classes, ancestors[depth - 1]);
    node.id = id;
    for (const state of states) node.state |= STATE[state];
    ancestors[depth] = node;
    return node;
  });
}

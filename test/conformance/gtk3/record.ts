const DECLARATION = /^([a-z-]+): (.*); \/\* (.*):(\d+):\d+ \*\/$/;

/** GTK lists a node's classes in no fixed order. */
function withSortedClasses(node) {
  return node.replace(/(?:\.[^.:]+)+/, (classes) => classes.split(".").sort().join("."));
}

/** The visible nodes of GTK's listing, in which hidden ones stand in square brackets. */
function readNodes(listing) {
  const nodes = [];
  let hiddenDepth = Number.POSITIVE_INFINITY;
  for (const line of listing.split("\n")) {
    const text = line.trimStart();
    const depth = (line.length - text.length) / 2;
    if (text === "" || depth > hiddenDepth) continue;
    const [, name, value, file, number] = DECLARATION.exec(text.replace(/url\("[^"]*"\)/g, "url()")) ?? [];
    if (name) nodes.at(-1).style[name] = { value, file, line: Number(number) };
    else if (text.startsWith("[")) hiddenDepth = depth;
    else {
      hiddenDepth = Number.POSITIVE_INFINITY;
      nodes.push({ depth, node: withSortedClasses(text), style: {} });
    }
  }
  return nodes;
}

/** The probe's record, in the form that `render --json` has: `{ errors, widgets, nodes }`. */
export function readRecord(text) {
  const split = text.indexOf("\n\n");
  const rows = text.slice(0, split).split("\n");
  const ofKind = (kind) => rows.filter((row) => row.startsWith(kind)).map((row) => row.split("\t").slice(1));
  return {
    errors: ofKind("error").map(([file, line, severity, message]) => ({ file, line: Number(line), severity, message })),
    widgets: ofKind("widget").map(([type, id, ...rect]) => ({ type, id, rect: rect.map(Number) })),
    nodes: readNodes(text.slice(split)),
  };
}

// Compares the nodes, rectangles and errors of two records.
const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/g;

/** GTK prints 17 digits, and its arithmetic may differ from ours in the last of them. */
export function isSameValue(real, ours) {
  if (real === ours) return true;
  if (real === undefined || ours === undefined || real.replace(NUMBER, "#") !== ours.replace(NUMBER, "#")) return false;
  const numbers = ours.match(NUMBER);
  return real.match(NUMBER).every((number, index) => Math.abs(number - numbers[index]) < 1e-5);
}

/** The first difference between two nodes' values. GTK's lines are right only where it has just computed every style. */
export function styleFault(real, ours, { lines = false } = {}) {
  const show = (set) => (set ? `${set.value} (${set.file}:${set.line})` : "nothing");
  for (const name of Object.keys({ ...real, ...ours })) {
    const [a, b] = [real[name], ours[name]];
    if (!isSameValue(a?.value, b?.value) || (lines && a.line !== b.line))
      return `${name}: GTK has ${show(a)}, we have ${show(b)}`;
  }
  return undefined;
}

/** The first difference in the places and severities of errors. */
export function errorFault(real, ours) {
  const place = (error) => error && `${error.file}:${error.line} ${error.severity}`;
  const show = (error) => (error ? `${place(error)} (${error.message})` : "no more");
  const index = [...real, undefined].findIndex((error, at) => place(error) !== place(ours[at]));
  return index < 0 ? undefined : `GTK has ${show(real[index])}, we have ${show(ours[index])}`;
}

/** The share of items that pair up, in order within their groups, without a fault. */
function agreement(real, ours, groupOf, faultOf, faults) {
  const waiting = new Map();
  for (const item of ours) waiting.set(groupOf(item), [...(waiting.get(groupOf(item)) ?? []), item]);
  const good = real.filter((item) => {
    const partner = waiting.get(groupOf(item))?.shift();
    const fault = partner ? faultOf(item, partner) : "is missing";
    if (fault) faults.push(`${groupOf(item)} ${fault}`);
    return !fault;
  });
  for (const [group, left] of waiting) if (left.length > 0) faults.push(`${group} is not in GTK`);
  return good.length / Math.max(real.length, ours.length);
}

function withPaths(nodes) {
  const names = [];
  return nodes.map((node) => {
    names.length = node.depth;
    names.push(/^[^.:#]*/.exec(node.node)[0]);
    return { ...node, path: names.join(" > ") };
  });
}

function byPlace(widgets) {
  const order = (a, b) => [1, 0, 2, 3].map((index) => a.rect[index] - b.rect[index]).find(Boolean) ?? 0;
  return widgets.toSorted(order);
}

/** `{ style, layout, faults }`, each figure a share from 0 to 1. */
export function compareStructure(real, ours) {
  const faults = [];
  const nodeFault = (a, b) => (a.node === b.node ? styleFault(a.style, b.style) : `is ${b.node}, not ${a.node}`);
  const rectFault = (a, b) => `${a.rect}` !== `${b.rect}` && `${a.id} is at ${b.rect}, not ${a.rect}`;
  const layout = agreement(byPlace(real.widgets), byPlace(ours.widgets), ({ type }) => type, rectFault, faults);
  const style = agreement(withPaths(real.nodes), withPaths(ours.nodes), ({ path }) => path, nodeFault, faults);
  return { style, layout, faults };
}

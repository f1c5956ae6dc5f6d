import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { matches } from "../css/match.ts";
import type { StyleNode } from "../css/node.ts";
import { parseSelector, visibleFrom } from "../css/node-path.ts";
import type { Widget } from "../widgets/widget.ts";

const LISTED = 30;

function listed(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  return `; it has ${distinct.slice(0, LISTED).join(", ")}${distinct.length > LISTED ? "…" : ""}`;
}

function firstMatch(root: StyleNode, selector: string): StyleNode | undefined {
  const parsed = parseSelector(selector);
  return visibleFrom(root).find((node) => matches(parsed, node));
}

/** `wanted` is a widget's id or name, a class, of which the top left widget counts, or else a selector. */
export function findWidgetNode(window: Widget, wanted: string): StyleNode {
  const widgets = [window, ...window.descendants()];
  const [highest] = widgets
    .filter(({ type, isMapped }) => isMapped && type === wanted)
    .sort(({ allocation: a }, { allocation: b }) => a.y - b.y || a.x - b.x);
  const widget =
    widgets.find(({ id }) => id === wanted) ??
    widgets.find(({ node }) => node.id === wanted) ??
    highest ??
    widgets.find(({ type }) => type === wanted);
  const found = widget?.node ?? firstMatch(window.node, wanted);
  if (found) return found;
  const names = widgets.map(({ id, type }) => id ?? type);
  throw new InputError(`the scene has no widget "${wanted}"${didYouMean(wanted, names) || listed(names)}`);
}

/** The first visible node from `root` down that a selector matches. */
export function findNode(root: StyleNode, selector: string | undefined): StyleNode {
  const found = selector === undefined ? undefined : firstMatch(root, selector);
  if (found) return found;
  const names = visibleFrom(root).map(({ name }) => name);
  if (selector === undefined)
    throw new InputError(`choose a part of the scene with --widget or --node${listed(names)}`);
  // A list's rows are no nodes that last, and a scene may lack a state.
  const hasName = parseSelector(selector).tests.some((test) => test.kind === "name" && names.includes(test.name));
  const advice = hasName
    ? "; leave the scene out to ask about any path of nodes"
    : didYouMean(selector, names) || listed(names);
  throw new InputError(`no node in this ${root.name} matches "${selector}"${advice}`);
}

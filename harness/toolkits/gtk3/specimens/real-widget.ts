// Puts one of GTK's widgets in the place of a tree's last nodes, where the selector ends in that widget or in a part of it.
import { NO_PROPERTIES, type ObjectSpec, objectSpec, type PropertySet } from "../../../model/object-spec.ts";
import { matches } from "../css/match.ts";
import { STATE, type StyleNode } from "../css/node.ts";
import type { Compound } from "../css/selector.ts";
import { buildWindow } from "../render/build-window.ts";
import type { Environment } from "../widgets/build.ts";
import type { Widget } from "../widgets/widget.ts";
import { compoundsOf, dress, nameIn, type Tree } from "./tree.ts";

export const SAMPLE_TEXT = "Text";
const LENGTH = 96;

/** By the name of the widget's node. `isVertical` says whether the selector asks for that class. */
type Sample = (isVertical: boolean) => readonly [type: string, values: PropertySet["values"]];

function oriented(isVertical: boolean): PropertySet["values"] {
  return isVertical ? { orientation: "vertical", "height-request": LENGTH / 2 } : { "width-request": LENGTH };
}

const adjustment = objectSpec("GtkAdjustment", { upper: 100, value: 40, "page-size": 20 });
const SAMPLES: ReadonlyMap<string, Sample> = new Map<string, Sample>([
  ["button", () => ["GtkButton", { label: SAMPLE_TEXT }]],
  ["checkbutton", () => ["GtkCheckButton", { label: SAMPLE_TEXT }]],
  ["radiobutton", () => ["GtkRadioButton", { label: SAMPLE_TEXT }]],
  ["entry", () => ["GtkEntry", { text: SAMPLE_TEXT, "width-chars": 6 }]],
  ["switch", () => ["GtkSwitch", {}]],
  ["scale", (isVertical) => ["GtkScale", { adjustment, "draw-value": false, ...oriented(isVertical) }]],
  ["scrollbar", (isVertical) => ["GtkScrollbar", { adjustment, ...oriented(isVertical) }]],
  ["progressbar", (isVertical) => ["GtkProgressBar", { fraction: 0.4, ...oriented(isVertical) }]],
]);

function visibleUnder(node: StyleNode): StyleNode[] {
  return node.children.filter(({ visible }) => visible).flatMap((child) => [child, ...visibleUnder(child)]);
}

function build(sample: Sample, node: StyleNode, { sharedState }: Tree, environment: Environment): Widget | undefined {
  const [type, values] = sample(node.classes.has("vertical"));
  const sensitive = !(node.state & STATE.disabled);
  const active: PropertySet["values"] = type === "GtkSwitch" ? { active: Boolean(node.state & STATE.checked) } : {};
  const object = objectSpec(type, { ...values, ...active, sensitive, visible: true });
  const window: ObjectSpec = { ...objectSpec("GtkWindow"), children: [{ object, packing: NO_PROPERTIES, tags: [] }] };
  const direction = sharedState & STATE["dir(rtl)"] ? "rtl" : "ltr";
  const backdrop = Boolean(sharedState & STATE.backdrop);
  return buildWindow([window], { backdrop }, {}, { ...environment, direction }).children[0];
}

/** Gives the widget and the node that the rule styles. If the selector does not fit a widget, the tree stays as it is. */
export function graftWidget(
  selector: Compound,
  tree: Tree,
  environment: Environment,
): { widget: Widget; styled: StyleNode } | undefined {
  const start = tree.nodes.findLastIndex(({ name }) => SAMPLES.has(name));
  const [own, ...parts] = compoundsOf(selector).slice(start);
  const plain = tree.nodes[start];
  const sample = SAMPLES.get(plain?.name ?? "");
  const parent = plain?.parent;
  if (!own || !plain || !parent || !sample || !parts.every(nameIn)) return undefined;
  const widget = build(sample, plain, tree, environment);
  if (!widget) return undefined;
  dress(widget.node, own);
  let styled: StyleNode | undefined = widget.node;
  for (const part of parts) {
    styled = visibleUnder(styled).find(({ name }) => name === nameIn(part));
    if (!styled) return undefined;
    dress(styled, part);
  }
  const index = parent.children.indexOf(plain);
  const exchange = (out: StyleNode, into: StyleNode): void => {
    out.remove();
    parent.insert(into, index);
  };
  exchange(plain, widget.node);
  for (const each of widget.descendants()) each.forgetSize();
  if (matches(selector, styled)) return { widget, styled };
  exchange(widget.node, plain);
  return undefined;
}

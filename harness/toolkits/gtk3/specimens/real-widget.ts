// Puts GTK's widgets in the place of a tree's last nodes, from the outermost node on for which that works.
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { matches } from "../css/match.ts";
import { STATE, type StyleNode } from "../css/node.ts";
import type { Compound } from "../css/selector.ts";
import { node as sceneNode, type WidgetNode } from "../scene/define.ts";
import { type Environment, TreeBuilder } from "../widgets/build.ts";
import type { Widget } from "../widgets/widget.ts";
import { defaultContent, PLAIN, SAMPLES, type Sample } from "./samples.ts";
import { compoundsOf, dress, giveSiblings, nameIn, statesIn, type Tree, wordsOf } from "./tree.ts";

/** GTK's nodes that are only ever parts of a widget. No box inside a widget could stand for one. */
const PARTS = /^(arrow|check|radio|selection|trough|slider|progress|block|border|tab|(over|under)shoot|junction)$/;

/** A tree view takes these only while it draws a part of a row. */
const CELL_CLASSES = /^\.(expander|progressbar|trough|separator|cell|dnd|rubberband)$/;

/** A widget's compound, and then those of its parts. */
interface Step {
  readonly sample: Sample;
  readonly compounds: readonly [Compound, ...Compound[]];
}

export interface Graft {
  readonly widget: Widget;
  /** The node that the rule styles. */
  readonly styled: StyleNode;
}

function sampleFor(compound: Compound): Sample | undefined {
  const name = nameIn(compound);
  if (name === "treeview" && wordsOf(compound).some((word) => CELL_CLASSES.test(word))) return undefined;
  return (name ? [name] : wordsOf(compound)).map((word) => SAMPLES.get(word)).find(Boolean);
}

/** Undefined if a node is neither a widget nor a part of the one before it. */
function stepsOf(compounds: readonly Compound[]): Step[] | undefined {
  const steps: { sample: Sample; compounds: [Compound, ...Compound[]] }[] = [];
  for (const compound of compounds) {
    const [last, name = ""] = [steps.at(-1), nameIn(compound)];
    if (last && ("+~".includes(compound.combinator) || name === "menu")) return undefined;
    if (last?.sample.parts.includes(name)) last.compounds.push(compound);
    else if (PARTS.test(name)) return undefined;
    else steps.push({ sample: sampleFor(compound) ?? PLAIN, compounds: [compound] });
  }
  return steps;
}

/** Each step's widget has the step's number as its id. */
function build(steps: readonly Step[], showsIcon: boolean, environment: Environment): TreeBuilder["context"] {
  const root = steps.reduceRight((inner: WidgetNode<string> | undefined, { sample, compounds }, index) => {
    const words = new Set(compounds.flatMap(wordsOf));
    const content = (inner as WidgetNode | undefined) ?? defaultContent(showsIcon);
    const outer = steps[index - 1]?.compounds.map(nameIn).at(-1);
    const made = sample.make({ has: (word) => words.has(word), inner, content, showsIcon, outer });
    return { ...made, object: { ...made.object, id: String(index) } };
  }, undefined) as WidgetNode;
  const { object } = root.object.type === "GtkMenu" ? root : sceneNode("GtkWindow", {}, [root]);
  const builder = new TreeBuilder([object], environment);
  builder.buildToplevel(object);
  return builder.context;
}

function visibleUnder(node: StyleNode): StyleNode[] {
  return node.children.filter(({ visible }) => visible).flatMap((child) => [child, ...visibleUnder(child)]);
}

/** The part that already passes the most of the compound's tests, and holds the next widget if one does. */
function partFor(compound: Compound, owner: StyleNode, inner: StyleNode | undefined): StyleNode | undefined {
  const scoreOf = (node: StyleNode): number =>
    inner && visibleUnder(node).includes(inner)
      ? Number.POSITIVE_INFINITY
      : compound.tests.filter((test) => matches({ ...compound, tests: [test], left: undefined }, node)).length;
  const named = visibleUnder(owner).filter(({ name }) => name === nameIn(compound));
  return named.length > 1 ? named.toSorted((a, b) => scoreOf(b) - scoreOf(a) || 0)[0] : named[0];
}

/** Gives the nodes all that the selector asks of them, and returns the last. */
function dressAll(steps: readonly Step[], widgets: readonly Widget[]): StyleNode | undefined {
  let node: StyleNode | undefined;
  for (const [index, { sample, compounds }] of steps.entries()) {
    for (const compound of compounds) {
      const isOwn = compound === compounds[0];
      node = isOwn ? widgets[index]?.node : node && partFor(compound, node, widgets[index + 1]?.node);
      if (!node) return undefined;
      if (sample === PLAIN) node.name = nameIn(compound) ?? "widget";
      dress(node, compound);
      // A widget's parts and its label have the siblings that GTK gives them. Rows and buttons mostly stand among others.
      const isAmongOthers = isOwn && !/^(label|image)$/.test(node.name);
      if (index > 0 || !isOwn) giveSiblings([{ node, compound }], isAmongOthers);
    }
  }
  return node;
}

/** The widgets for the steps, in their states. Undefined if one cannot hold the next. */
function widgetsFor(steps: readonly Step[], { sharedState }: Tree, wish: GraftWish): Widget[] | undefined {
  const direction = sharedState & STATE["dir(rtl)"] ? "rtl" : "ltr";
  try {
    const { objects } = build(steps, wish.showsIcon, { ...wish.environment, direction });
    const widgets = steps.flatMap((_, index) => objects.find(String(index)) ?? []);
    if (widgets.length < steps.length) return undefined;
    for (const [index, { compounds }] of steps.entries()) {
      const isDisabled = statesIn(compounds.flatMap(({ tests }) => tests)) & STATE.disabled;
      widgets[index]?.setState(statesIn(compounds[0].tests) | isDisabled | (sharedState & STATE.backdrop));
    }
    return widgets;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export interface GraftWish {
  readonly environment: Environment;
  readonly showsIcon: boolean;
}

function graftAt(start: number, selector: Compound, tree: Tree, wish: GraftWish): Graft | undefined {
  const steps = stepsOf(compoundsOf(selector).slice(start));
  const plain = tree.nodes[start];
  const parent = plain?.parent;
  const widgets = steps && parent && widgetsFor(steps, tree, wish);
  const [widget] = widgets ?? [];
  if (!steps || !plain || !parent || !widgets || !widget) return undefined;
  widget.setState(plain.state & STATE.disabled);
  for (const each of widgets) if (each.isA("GtkTreeView")) each.realize();
  widget.refresh();
  const index = parent.children.indexOf(plain);
  const exchange = (out: StyleNode, into: StyleNode): void => {
    out.remove();
    parent.insert(into, index);
  };
  exchange(plain, widget.node);
  const styled = dressAll(steps, widgets);
  for (const each of [widget, ...widget.descendants()]) each.forgetSize();
  if (styled && matches(selector, styled)) return { widget, styled };
  exchange(widget.node, plain);
  return undefined;
}

/** If the selector fits no widget, the tree stays as it is. */
export function graftWidget(selector: Compound, tree: Tree, wish: GraftWish): Graft | undefined {
  for (const [start, compound] of compoundsOf(selector).entries()) {
    const graft = sampleFor(compound) && graftAt(start, selector, tree, wish);
    if (graft) return graft;
  }
  return undefined;
}

// Makes the widget tree of a tile.
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import type { ObjectSpec } from "../../../model/object-spec.ts";
import { node, type WidgetProps } from "../../common/scene/define.ts";
import { propsFor } from "../scene/grid.ts";
import { label } from "../scene/index.ts";
import { GTK_CLASSES } from "../style/properties.ts";
import { WIDGETS } from "../widgets/classes.ts";
import { APPLICATION_CLASSES } from "./applications.ts";
import type { Chain, Link } from "./chain.ts";
import { asRoot, canHold, hold, isA, type Part, withMargin } from "./holders.ts";
import { PLAIN, SAMPLES } from "./samples.ts";
import type { Tile } from "./tile.ts";

export interface Tree {
  readonly root: ObjectSpec;
  /** The applications' classes in it, each with its parent, and GTK's undrawn ones, each with its stand-in. */
  readonly classes: Readonly<Record<string, string>>;
}

export const SAMPLE_ID = "sample";

/** Widgets that show the state of the button or the item that they lie in. */
const PASSIVE = ["GtkMisc", "GtkSeparator", "GtkCellView"];
const EMPTY_SIZE = { widthRequest: 56, heightRequest: 24 };

/** Whether a class has no drawing of its own here: an abstract one, or an old one such as GtkCList. */
export function needsStandIn(base: string): boolean {
  return !GTK_CLASSES.ancestry(base).some((name) => Object.hasOwn(WIDGETS, name));
}

function named({ node: child, base }: Part, link: Link): Part {
  const { object } = child;
  const values = { ...object.properties.values, ...(link.name !== undefined && { name: link.name }) };
  return { node: { ...child, object: { ...object, type: link.class ?? object.type, properties: { values } } }, base };
}

function withId({ node: child, base }: Part): Part {
  return { node: { ...child, object: { ...child.object, id: SAMPLE_ID } }, base };
}

function plain(base: string, props: WidgetProps): Part {
  if (canHold(base)) return hold(base, { node: label({ label: "Text", xpad: 4, ypad: 2 }), base: "GtkLabel" }, props);
  return { node: node(base, isA(base, "GtkWindow") ? props : { ...EMPTY_SIZE, ...props }), base };
}

function sampleOf({ sample: id }: Tile, last: Link, props: WidgetProps): Part {
  if (id === PLAIN) return plain(last.base, props);
  const sample = SAMPLES.get(id);
  if (!sample) throw new InputError(`there is no sample "${id}"`);
  return { node: sample.make(props), base: sample.type };
}

/** An application's class with its parent, and so on up to GTK's `base`. */
export function withAncestors(type: string, base: string): [string, string][] {
  const parent = APPLICATION_CLASSES.get(type);
  if (parent === undefined) return [[type, base]];
  return [[type, parent], ...(APPLICATION_CLASSES.has(parent) ? withAncestors(parent, base) : [])];
}

export function treeOf(tile: Tile, { links }: Chain): Tree {
  const last = links.at(-1);
  if (!last) throw new Error("a chain has no links");
  const outer = tile.isInside ? links : links.slice(0, -1);
  const props = propsFor(tile.state);
  const isPassive = isA(SAMPLES.get(tile.sample)?.type ?? "", ...PASSIVE) && !props.focused;
  const actor = isPassive ? outer.findLast(({ base }) => isA(base, "GtkButton", "GtkMenuItem")) : undefined;
  const sample = withId(sampleOf(tile, last, actor ? {} : props));
  const bases = new Map([
    ...outer.map((link) => [link, link.base] as const),
    ...(tile.isInside ? [] : [[last, sample.base] as const]),
  ]);
  const isRoomy = tile.isInside && isA(last.base, "GtkEventBox", "GtkViewport", "GtkLayout");
  const innermost = tile.isInside ? (isRoomy ? withMargin(sample) : sample) : named(sample, last);
  const top = outer.reduceRight(
    (child, link) => named(hold(link.base, child, link === actor ? props : {}), link),
    innermost,
  );

  const classes = [...bases].flatMap(([link, base]) => (link.class ? withAncestors(link.class, base) : []));
  const standIns = [...bases.values()]
    .filter(needsStandIn)
    .map((base) => [base, isA(base, "GtkContainer") ? "GtkHBox" : "GtkDrawingArea"]);
  return { root: asRoot(top).node.object, classes: Object.fromEntries([...classes, ...standIns]) };
}

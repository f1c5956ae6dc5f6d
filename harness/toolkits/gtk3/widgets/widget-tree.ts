import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import type { Direction } from "../../../base/geometry/direction.ts";
import {
  type ChildSpec,
  NO_PROPERTIES,
  type ObjectSpec,
  objectSpec,
  type PropertySet,
  type Tag,
  tagsIn,
} from "../../../model/object-spec.ts";
import { Properties } from "../../common/builder/properties.ts";
import { StyleNode } from "../css/node.ts";
import { NODE_NAMES } from "./class-table.ts";
import type { WidgetClass, WidgetContext } from "./context.ts";
import type { Widget } from "./widget.ts";

export type Values = PropertySet["values"];

export interface Adoption {
  readonly packing?: Values;
  /** The node that the child's goes under, if not the parent's own. */
  readonly under?: StyleNode;
  /** Its place among that node's children. It is the last unless given. */
  readonly index?: number | undefined;
}

/** The first layer of a widget: what it is, and where it stands among widgets and among CSS nodes. */
export abstract class WidgetTree {
  readonly context: WidgetContext;
  readonly type: string;
  /** Read these when they are needed, not in a constructor: the scene may yet set an internal child's. */
  readonly props: Properties;
  readonly tags: Tag[] = [];
  readonly node: StyleNode;
  id: string | undefined;
  parent: Widget | undefined;
  packing: Properties;
  /** A parent clears this for a child that it does not show, such as a notebook's other pages. Its node stays visible. */
  childVisible = true;
  /** Set for a widget that keeps one direction whatever the scene's is. */
  fixedDirection: Direction | undefined;
  protected readonly adopted: Widget[] = [];
  /** The classes that the scene or a parent gave. `updateNodes` cannot take them away. */
  protected readonly givenClasses = new Set<string>();

  constructor(context: WidgetContext, spec: ObjectSpec) {
    this.context = context;
    this.type = spec.type;
    this.id = spec.id;
    this.props = new Properties(spec.type, spec.properties, spec.at);
    this.packing = new Properties(spec.type, NO_PROPERTIES);
    const names = context.classes.ancestry(spec.type).flatMap((type) => NODE_NAMES.get(type) ?? []);
    this.node = new StyleNode(names[0] ?? "widget");
    this.addTags(spec.tags);
  }

  isA(type: string): boolean {
    return this.context.classes.isA(this.type, type);
  }

  addTags(tags: readonly Tag[]): void {
    this.tags.push(...tags);
    this.addClass(...styleClasses(tags));
  }

  addClass(...names: readonly string[]): this {
    for (const name of names) {
      this.givenClasses.add(name);
      this.node.setClass(name);
    }
    return this;
  }

  /** Takes a child widget from the scene, with its `packing` already set. `role` is GtkBuilder's child type. */
  add(child: Widget, _role?: string): void {
    throw new InputError(`${this.type} cannot hold a ${child.type}`, child.props.position(""));
  }

  /** Takes a child that is no widget, such as a column or a cell renderer. Others, such as AtkObject, do not show. */
  addObject(_child: ChildSpec): void {}

  /** The part that GtkBuilder calls `internal-child="name"`. */
  internalChild(_name: string): Widget | undefined {
    return undefined;
  }

  /** Moves a child to the place that its `position` packing names, in a widget that has such places. */
  reorder(_child: Widget, _position: number): void {}

  /** Makes a visible widget with no parent yet. */
  create<T extends Widget>(Class: WidgetClass<T>, type: string, values: Values = {}): T {
    return this.context.objects.register(new Class(this.context, objectSpec(type, { visible: true, ...values })));
  }

  /** As `create`, for a caller that needs no more than `Widget`'s own members. */
  make(type: string, values: Values = {}): Widget {
    return this.create(this.context.classFor({ type }), type, values);
  }

  adopt<T extends Widget>(this: Widget, child: T, { packing, under = this.node, index }: Adoption = {}): T {
    child.parent?.release(child);
    child.parent = this;
    if (packing) child.packing = new Properties(child.type, { values: packing });
    this.adopted.push(child);
    under.insert(child.node, index);
    return child;
  }

  release(child: Widget): void {
    this.adopted.splice(this.adopted.indexOf(child), 1);
    child.node.remove();
    child.parent = undefined;
  }

  /** Internal ones too, in the order that GTK visits and draws them. */
  get children(): readonly Widget[] {
    return this.adopted;
  }

  /** The children as `render --json` lists them. GTK visits a few twice. */
  get listedChildren(): readonly Widget[] {
    return this.children;
  }

  get visibleChildren(): Widget[] {
    return this.children.filter((child) => child.visible);
  }

  /** Everything below this widget, parents first. */
  descendants(found: Widget[] = []): Widget[] {
    for (const child of this.children) {
      found.push(child);
      child.descendants(found);
    }
    return found;
  }

  /** The window that holds it, or else the outermost widget. */
  get outermost(): WidgetTree {
    return this.parent?.outermost ?? this;
  }

  get visible(): boolean {
    return this.props.flag("visible", false);
  }

  get isMapped(): boolean {
    return this.parent ? this.visible && this.childVisible && this.parent.isMapped : this.context.objects.isShown(this);
  }

  get direction(): Direction {
    return this.fixedDirection ?? this.context.direction;
  }

  get isRtl(): boolean {
    return this.direction === "rtl";
  }

  /** Reports something that would show in GTK's picture and does not in ours. */
  unsupported(what: string, property = ""): void {
    const message = `${this.type}: ${what} is not drawn`;
    this.context.report({ rule: "unsupported", severity: "warning", message, at: this.props.position(property) });
  }
}

/** The classes that a `<style>` among `tags` names. */
export function styleClasses(tags: readonly Tag[]): string[] {
  return tagsIn(tags, "style").flatMap(({ attributes }) => attributes.name ?? []);
}

/** A spec with the values that its class sets before the scene's own. */
export function withDefaults(spec: ObjectSpec, values: Values): ObjectSpec {
  return { ...spec, properties: { ...spec.properties, values: { ...values, ...spec.properties.values } } };
}

/** Puts `nodes` last under `parent`, in this order. */
export function orderNodes(parent: StyleNode, nodes: readonly StyleNode[]): void {
  const start = parent.children.length - nodes.length;
  if (nodes.every((node, index) => parent.children[start + index] === node)) return;
  for (const node of nodes) parent.insert(node);
}

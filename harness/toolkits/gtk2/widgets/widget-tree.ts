import { NO_PROPERTIES, type ObjectSpec, type Tag } from "../../../model/object-spec.ts";
import type { State } from "../../../model/state.ts";
import { Properties } from "../../common/builder/properties.ts";
import type { WidgetContext } from "./context.ts";
import type { Widget } from "./widget.ts";

/** The half of a widget that has no geometry: its identity, its place in the tree, and its state. */
export abstract class WidgetTree {
  readonly context: WidgetContext;
  readonly type: string;
  /** Read these when they are needed, not in a constructor: the scene may yet set an internal child's. */
  readonly props: Properties;
  readonly tags: Tag[];
  id: string | undefined;
  parent: Widget | undefined;
  packing: Properties;
  /** An internal child is a part of its parent, and does not take on its parent's state. */
  internal = false;
  /** A parent clears this for a child that it does not show, such as a notebook's other pages. */
  childVisible = true;
  hasFocus = false;
  hasDefault = false;
  protected readonly adopted: Widget[] = [];
  #state: State = "normal";

  constructor(context: WidgetContext, spec: ObjectSpec) {
    this.context = context;
    this.type = spec.type;
    this.id = spec.id;
    this.tags = [...spec.tags];
    this.props = new Properties(spec.type, spec.properties, spec.at);
    this.packing = new Properties(spec.type, NO_PROPERTIES);
  }

  isA(type: string): boolean {
    return this.context.classes.isA(this.type, type);
  }

  get name(): string | undefined {
    return this.props.string("name");
  }

  /** What `widget` patterns match. */
  get path(): string {
    return `${this.parent ? `${this.parent.path}.` : ""}${this.name ?? this.type}`;
  }

  /** What `widget_class` patterns match. */
  get classPath(): string {
    return `${this.parent ? `${this.parent.classPath}.` : ""}${this.type}`;
  }

  /** Internal ones too, in the order that GTK visits and paints them. */
  get children(): readonly Widget[] {
    return this.adopted;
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

  get visible(): boolean {
    return this.props.flag("visible", false);
  }

  get isMapped(): boolean {
    return this.parent ? this.visible && this.childVisible && this.parent.isMapped : this.context.objects.isShown(this);
  }

  get isSensitive(): boolean {
    return this.props.flag("sensitive", true) && (this.parent?.isSensitive ?? true);
  }

  get canFocus(): boolean {
    return this.props.flag("can-focus", this.focusable);
  }

  /** Whether this class takes the focus unless told otherwise. */
  protected get focusable(): boolean {
    return false;
  }

  get canDefault(): boolean {
    return this.props.flag("can-default", false);
  }

  get state(): State {
    return this.isSensitive ? this.#state : "insensitive";
  }

  /** As in GTK, the state passes down to every child that is not internal. */
  setState(state: State): void {
    if (state === "insensitive") this.props.set("sensitive", false);
    else if (state !== this.#state) {
      this.#state = state;
      for (const child of this.children) if (!child.internal) child.setState(state);
    }
  }
}

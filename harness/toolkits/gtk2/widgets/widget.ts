import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import type { Direction } from "../../../base/geometry/direction.ts";
import { atLeast, type Rect, rect, type Size } from "../../../base/geometry/rect.ts";
import type { TextLayout, TextRequest } from "../../../graphics/text/types.ts";
import { type ChildSpec, objectSpec, type PropertySet } from "../../../model/object-spec.ts";
import { Properties } from "../../common/builder/properties.ts";
import type { SizeGroup } from "../../common/widgets/size-group.ts";
import type { PaintedWidget, WidgetFacts } from "../paint/painted-widget.ts";
import type { Painter } from "../paint/painter.ts";
import type { Style } from "../style/style.ts";
import type { Modifications, WidgetClass } from "./context.ts";
import { groupedExtent } from "./size-group.ts";
import { WidgetTree } from "./widget-tree.ts";

type Values = PropertySet["values"];

/**
 * A widget measures, allocates and emits paint calls. Its life has these steps, each over the whole tree:
 * constructor, `add`, `finish`, `applyStyle`, `focus`, `hover` and `press`, `measure`, `place`, `paint`.
 * `style` may be used from `applyStyle` on. All rectangles are in the picture's coordinates.
 */
export abstract class Widget extends WidgetTree implements PaintedWidget {
  allocation: Rect = rect(-1, -1, 1, 1);
  /** Set for a widget that keeps one direction whatever the scene's is. */
  fixedDirection: Direction | undefined;
  readonly sizeGroups: SizeGroup<Widget>[] = [];
  #modifications: Modifications | undefined;
  #style: Style | undefined;
  #requisition: Size | undefined;

  // Building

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

  /** Runs once all the scene's objects exist, children first: the time to follow references and to make children. */
  finish(): void {}

  /** Runs once the tree is whole, parents first: the time for changes that depend on the style or on settings. */
  applyStyle(): void {}

  /** The window that is photographed when this widget is the scene's root. */
  asToplevel(): Widget | undefined {
    return undefined;
  }

  /** Makes a visible widget with no parent yet. */
  create<T extends Widget>(Class: WidgetClass<T>, type: string, values: Values = {}): T {
    return this.context.objects.register(new Class(this.context, objectSpec(type, { visible: true, ...values })));
  }

  adopt<T extends Widget>(child: T, { internal = false, packing }: { internal?: boolean; packing?: Values } = {}): T {
    child.parent?.release(child);
    child.parent = this;
    child.internal = internal;
    if (packing) child.packing = new Properties(child.type, { values: packing });
    this.adopted.push(child);
    for (const moved of [child, ...child.descendants()]) moved.#style = undefined;
    if (this.state !== "normal" && this.isSensitive) child.setState(this.state);
    return child;
  }

  release(child: Widget): void {
    this.adopted.splice(this.adopted.indexOf(child), 1);
    child.parent = undefined;
  }

  /** Reports something that would show in GTK's picture and does not in ours. */
  unsupported(what: string, property = ""): void {
    const message = `${this.type}: ${what} is not drawn`;
    this.context.report({ rule: "unsupported", severity: "warning", message, at: this.props.position(property) });
  }

  // Style

  get style(): Style {
    this.#style ??= this.context.style({
      path: this.path,
      classPath: this.classPath,
      type: this.type,
      overrides: this.#modifications,
    });
    return this.#style;
  }

  /** The style, if anything asked for it. */
  get usedStyle(): Style | undefined {
    return this.#style;
  }

  /** Drops the style, and with it the record of what was read. */
  forgetStyle(): void {
    this.#style = undefined;
  }

  modify(modifications: Modifications): void {
    const reads = this.#style?.reads.values() ?? [];
    this.#modifications = { ...this.#modifications, ...modifications };
    this.#style = undefined;
    for (const read of reads) this.style.record(read);
  }

  get direction(): Direction {
    return this.fixedDirection ?? this.context.direction;
  }

  get isRtl(): boolean {
    return this.direction === "rtl";
  }

  get borderWidth(): number {
    return Math.max(0, this.props.int("border-width", 0));
  }

  /** The room that the focus line takes on each side. */
  get focusExtent(): number {
    return this.style.number("focus-line-width") + this.style.number("focus-padding");
  }

  /** Whether it has a GdkWindow of its own, which `paint` must then open with `painter.inWindow`. */
  get hasWindow(): boolean {
    return false;
  }

  get facts(): WidgetFacts {
    return {};
  }

  /** Lays text out in this widget's font and direction. */
  layoutText(request: Partial<TextRequest> & { readonly text: string }): TextLayout {
    return this.context.typesetter.layout({
      direction: this.direction,
      ...request,
      font: request.font ?? this.style.font,
    });
  }

  // Interaction

  /** Takes the keyboard focus. Returns the widget that ends up with it. */
  focus(): Widget | undefined {
    this.hasFocus = this.canFocus && this.isSensitive;
    return this.hasFocus ? this : undefined;
  }

  hover(_part?: string): void {
    this.setState("prelight");
  }

  press(_part?: string): void {
    this.setState("active");
  }

  // Layout

  /** The size that the widget's content needs. */
  protected abstract measure(): Size;

  /** Places the children in `box`, which is already this widget's `allocation`. */
  protected place(_box: Rect): void {}

  /** What `measure` gave: GTK's `widget->requisition`. */
  get requisition(): Size {
    this.#requisition ??= this.measure();
    return this.#requisition;
  }

  /** The size that a parent works with: the requisition after `width-request`, `height-request` and size groups. */
  get request(): Size {
    return { width: groupedExtent(this, "width"), height: groupedExtent(this, "height") };
  }

  allocate(box: Rect): void {
    if (Math.max(box.width, box.height) > LIMITS.widgetSide) {
      const message = `a ${this.type} would be ${box.width} × ${box.height} pixels; the limit is ${LIMITS.widgetSide} a side`;
      throw new InputError(message, this.props.position(""));
    }
    this.allocation = atLeast(box, 1);
    this.place(this.allocation);
  }

  /**
   * Drops the measurements of this widget and of all that depend on it: its ancestors, the members of their size groups, and
   * so on. Called during `place`, it makes layout run again.
   */
  queueResize(): void {
    const affected = new Set<Widget>([this]);
    const groups = new Set<SizeGroup<Widget>>();
    for (const widget of affected) {
      widget.#requisition = undefined;
      if (widget.parent) affected.add(widget.parent);
      for (const group of widget.sizeGroups.filter((each) => !groups.has(each))) {
        groups.add(group);
        for (const member of group.members) affected.add(member);
      }
    }
  }

  get needsResize(): boolean {
    return this.#requisition === undefined;
  }

  paint(painter: Painter): void {
    for (const child of this.children) painter.child(child);
  }
}

import { remember } from "../../../base/cache/remember.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { clamp, half } from "../../../base/geometry/numbers.ts";
import { atLeast, type Border, insetBy, isSameRect, type Point, type Rect, rect } from "../../../base/geometry/rect.ts";
import type { FontMetrics, TextLayout, TextRequest } from "../../../graphics/text/types.ts";
import { connectedBySize, type SizeGroup } from "../../common/widgets/size-group.ts";
import type { Style } from "../css/style.ts";
import { drawWithOpacity, type PaintTarget } from "../paint/index.ts";
import { CssBox, type Part } from "./css-box.ts";
import { fontOf } from "./font.ts";
import {
  ANY_SIZE,
  addBorders,
  aligned,
  bothSides,
  evenBorder,
  exactly,
  grown,
  largestOf,
  type Measure,
  NOTHING,
  type Orientation,
  opposite,
  type RequestMode,
} from "./measure.ts";
import { alignOf, marginsOf, ownExpand, sizeRequest } from "./placement.ts";
import { WidgetState } from "./widget-state.ts";

/**
 * A widget's life has these steps, each over the whole tree: constructor, `add`, `finish`, `updateNodes`, `applyStyle`,
 * `measure` and `allocate`, `realize`, `receiveFirstFocus`, `focus`, `hover` and `press`, `updateNodes`, another layout if any
 * of that changed a state, and `draw`. Styles may be used from `applyStyle` on. All rectangles are in the picture's
 * CSS pixels.
 */
export abstract class Widget extends WidgetState implements Part {
  /** Inside the widget's `margin` properties and border width, and around its CSS margin. */
  allocation: Rect = rect(-1, -1, 1, 1);
  /** The room that its parent gave it, if any. */
  assigned: Rect | undefined;
  /** From the top of `allocation`, if the widget is aligned with others by it. */
  baseline: number | undefined;
  readonly sizeGroups: SizeGroup<Widget>[] = [];
  readonly box = new CssBox(this.context, this.node, {
    measure: (orientation, forSize) => this.measureContent(orientation, forSize),
    place: (area, baseline) => this.placeContent(area, baseline),
    draw: (target, area) => this.drawContent(target, area),
    outlined: () => this.hasFocus && this.outlinesFocus,
  });
  readonly #measures = new Map<string, Measure>();
  #mode: RequestMode | undefined;
  #needsLayout = true;

  // What classes define

  /** Runs once all the scene's objects exist, children first: the time to follow references and to make children. */
  finish(): void {}

  /** Runs once the tree is whole, parents first: the time for changes that depend on the style or on ancestors. */
  applyStyle(): void {}

  /** Runs for each mapped widget once the window has chosen its size. */
  realize(): void {}

  /** Runs between the layouts of an open window: the time for what GTK does while it is idle. */
  whenIdle(): void {}

  /** The window that is photographed when this widget is the scene's root. */
  asToplevel(): Widget | undefined {
    return undefined;
  }

  /** `forSize` is the content's size along the other axis, or `ANY_SIZE`. */
  protected abstract measureContent(orientation: Orientation, forSize: number): Measure;

  protected placeContent(_area: Rect, _baseline: number | undefined): void {}

  /** Children with a window of their own lie on top of the others. */
  protected drawContent(target: PaintTarget, _area: Rect): void {
    for (const child of this.children.toSorted((a, b) => Number(a.hasWindow) - Number(b.hasWindow))) child.draw(target);
  }

  /** Without a CSS box, the content is the whole allocation, and no background, border or padding applies by itself. */
  protected get hasCssBox(): boolean {
    return true;
  }

  protected measureAllocation(orientation: Orientation, forSize: number): Measure {
    return this.hasCssBox ? this.box.measure(orientation, forSize) : this.measureContent(orientation, forSize);
  }

  /** Whether it has a GdkWindow of its own, which cuts off what is drawn outside the allocation. */
  get hasWindow(): boolean {
    return false;
  }

  /** Whether the CSS box shows its outline while the widget has the focus. */
  protected get outlinesFocus(): boolean {
    return false;
  }

  /** Whether `border-width` lies outside the allocation, as a margin does. Other classes apply `borderWidth` themselves. */
  protected get hasOuterBorderWidth(): boolean {
    return this.hasCssBox;
  }

  /** A container follows most of its children. */
  protected chooseRequestMode(): RequestMode {
    const count = (mode: RequestMode): number => this.children.filter((child) => child.requestMode === mode).length;
    const [byWidth, byHeight] = [count("height-for-width"), count("width-for-height")];
    if (byWidth + byHeight === 0) return "constant";
    return byHeight > byWidth ? "width-for-height" : "height-for-width";
  }

  /** Whether it wants spare room when its own properties do not say. */
  protected expandsByItself(orientation: Orientation): boolean {
    return this.children.some((child) => child.expands(orientation));
  }

  /**
   * A window that opens gives the focus to its first widget that takes it, and we take it away again. A class in which
   * that leaves a trace, such as a selected row, makes it here. Returns whether the search for that widget ends.
   */
  receiveFirstFocus(): boolean {
    if (!this.isMapped || !this.isSensitive) return false;
    return this.canFocus || this.focusOrder.some((child) => child.receiveFirstFocus());
  }

  /** The widget that the Tab key reaches first, of this one and those in it. */
  get firstFocusable(): Widget | undefined {
    if (!this.isMapped || !this.isSensitive) return undefined;
    return this.canFocus ? this : this.focusOrder.map((child) => child.firstFocusable).find(Boolean);
  }

  /** The children in the order of the Tab key, which goes by their middles: downwards, and then as the text runs. */
  protected get focusOrder(): readonly Widget[] {
    const middle = ({ allocation: { x, y, width, height } }: Widget): Point => ({
      x: x + half(width),
      y: y + half(height),
    });
    return this.children.toSorted(
      (a, b) => middle(a).y - middle(b).y || (middle(a).x - middle(b).x) * (this.isRtl ? -1 : 1),
    );
  }

  // Style and text

  get style(): Style {
    return this.context.styles.of(this.node);
  }

  get fontMetrics(): FontMetrics {
    const { style } = this;
    return this.context.typesetter(style.get("-gtk-dpi")).metrics(fontOf(style));
  }

  /** Lays text out in the font of this widget or of another style, and in this widget's direction. */
  layoutText(request: Partial<TextRequest> & { readonly text: string }, style: Style = this.style): TextLayout {
    const font = request.font ?? fontOf(style);
    return this.context.typesetter(style.get("-gtk-dpi")).layout({ direction: this.direction, ...request, font });
  }

  // Layout

  get borderWidth(): number {
    return Math.max(0, this.props.int("border-width", 0));
  }

  get requestMode(): RequestMode {
    this.#mode ??= this.chooseRequestMode();
    return this.#mode;
  }

  expands(orientation: Orientation): boolean {
    return this.visible && (ownExpand(this.props, orientation) ?? this.expandsByItself(orientation));
  }

  /** The size that a parent works with: after `width-request` and `height-request`, margins and size groups. */
  measure(orientation: Orientation, forSize: number = ANY_SIZE): Measure {
    if (!this.visible && this.parent) return NOTHING;
    if (this.sizeGroups.length === 0) return this.#measureAlone(orientation, forSize);
    const members = connectedBySize<Widget>(this, orientation).members;
    return largestOf(members.map((member) => member.#measureAlone(orientation, forSize)));
  }

  allocate(area: Rect, baseline?: number): void {
    if (!this.visible && this.parent) return;
    if (Math.max(area.width, area.height) > LIMITS.widgetSide) {
      const message = `a ${this.type} would be ${area.width} × ${area.height} pixels; the limit is ${LIMITS.widgetSide} a side`;
      throw new InputError(message, this.props.position(""));
    }
    this.assigned = area;
    const allocation = this.allocationIn(area);
    const level =
      baseline === undefined || alignOf(this, "vertical") !== "baseline" ? undefined : baseline - this.#margins.top;
    if (!this.#needsLayout && isSameRect(allocation, this.allocation) && level === this.baseline) return;
    this.#needsLayout = false;
    this.allocation = allocation;
    this.baseline = level;
    if (this.hasCssBox) this.box.allocate(allocation, level);
    else this.placeContent(allocation, level);
  }

  /** The part of `area` that the widget's margins and alignment leave it. */
  protected allocationIn(area: Rect): Rect {
    const room = insetBy(area, this.#margins);
    const byWidth = this.requestMode === "height-for-width";
    const across = this.#fit("horizontal", area.width, byWidth ? ANY_SIZE : area.height);
    const down = this.#fit("vertical", area.height, byWidth ? area.width : ANY_SIZE);
    return atLeast(rect(room.x + across.offset, room.y + down.offset, across.size, down.size), 1);
  }

  /** Has this widget measured and placed again, with all that depends on its size. */
  queueResize(): void {
    for (const widget of this.#dependents) widget.forgetSize();
  }

  /** Has this widget alone measured and placed again. */
  forgetSize(): void {
    this.#measures.clear();
    this.#mode = undefined;
    this.#needsLayout = true;
  }

  get needsLayout(): boolean {
    return this.#needsLayout;
  }

  /** For a size that changes while the widget is placed. GTK notices only when something else asks for a layout. */
  protected outdateSize(): void {
    for (const widget of this.#dependents) widget.#measures.clear();
  }

  draw(target: PaintTarget): void {
    if (this.parent && !(this.visible && this.childVisible)) return;
    const whole = (): void => (this.hasCssBox ? this.box.draw(target) : this.drawContent(target, this.allocation));
    const clipped = this.hasWindow ? (): void => target.canvas.clip(this.allocation, whole) : whole;
    if (this.appliesOpacity) drawWithOpacity(target, this.style, clipped, clamp(this.props.double("opacity", 1), 0, 1));
    else clipped();
  }

  protected get appliesOpacity(): boolean {
    return true;
  }

  /** This widget, its ancestors, and whatever shares a size group with one of them. */
  get #dependents(): Set<Widget> {
    const found = new Set<Widget>([this]);
    for (const { parent, sizeGroups } of found) {
      if (parent) found.add(parent);
      for (const member of sizeGroups.flatMap(({ members }) => members)) found.add(member);
    }
    return found;
  }

  get #margins(): Border {
    return addBorders(marginsOf(this), evenBorder(this.#outerBorderWidth));
  }

  get #outerBorderWidth(): number {
    return this.hasOuterBorderWidth ? this.borderWidth : 0;
  }

  /** Where the widget lies along one axis of the room that its parent gives, from the inside of its margins. */
  #fit(orientation: Orientation, room: number, forSize: number): { offset: number; size: number } {
    const [align, margins] = [alignOf(this, orientation), bothSides(this.#margins, orientation)];
    return aligned(align, align === "fill" ? 0 : this.measure(orientation, forSize).natural - margins, room - margins);
  }

  #measureAlone(orientation: Orientation, given: number): Measure {
    const forSize = this.requestMode === "constant" ? ANY_SIZE : Math.max(given, ANY_SIZE);
    return remember(this.#measures, `${orientation} ${forSize}`, () => {
      const room = forSize < 0 ? ANY_SIZE : this.#innerRoom(opposite(orientation), forSize);
      const inner = this.measureAllocation(orientation, room);
      const asked = sizeRequest(this.props, orientation);
      const size = largestOf([grown(inner, 2 * this.#outerBorderWidth), exactly(asked)]);
      const isLevel = orientation === "vertical" && asked < 0 && alignOf(this, orientation) === "baseline";
      const baseline = isLevel ? inner.baseline : undefined;
      return grown({ ...size, baseline }, bothSides(marginsOf(this), orientation), this.#margins.top);
    });
  }

  /** What the widget would get of `room`, and never less than it needs. */
  #innerRoom(orientation: Orientation, room: number): number {
    const least = this.measure(orientation).minimum - bothSides(this.#margins, orientation);
    return Math.max(least, this.#fit(orientation, room, ANY_SIZE).size);
  }
}

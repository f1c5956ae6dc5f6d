import { remember } from "../../../base/cache/remember.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { atLeast, type Border, insetBy, isSameRect, type Rect, rect } from "../../../base/geometry/rect.ts";
import { connectedBySize, type SizeGroup } from "../../common/widgets/size-group.ts";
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

/** The third layer of a widget: the size that it asks for, and the place that it takes of the room that it gets. */
export abstract class WidgetLayout extends WidgetState {
  /** Inside the widget's `margin` properties and border width, and around its CSS margin. */
  allocation: Rect = rect(-1, -1, 1, 1);
  /** The room that its parent gave it, if any. */
  assigned: Rect | undefined;
  /** From the top of `allocation`, if the widget is aligned with others by it. */
  baseline: number | undefined;
  readonly sizeGroups: SizeGroup<WidgetLayout>[] = [];
  readonly #measures = new Map<string, Measure>();
  #mode: RequestMode | undefined;
  #needsLayout = true;

  protected abstract measureAllocation(orientation: Orientation, forSize: number): Measure;

  protected abstract placeAllocation(area: Rect, baseline: number | undefined): void;

  /** Whether `border-width` lies outside the allocation, as a margin does. Other classes apply `borderWidth` themselves. */
  protected abstract get hasOuterBorderWidth(): boolean;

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
    const members = connectedBySize<WidgetLayout>(this, orientation).members;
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
    this.placeAllocation(allocation, level);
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

  /** This widget, its ancestors, and whatever shares a size group with one of them. */
  get #dependents(): Set<WidgetLayout> {
    const found = new Set<WidgetLayout>([this]);
    const groups = new Set<SizeGroup<WidgetLayout>>();
    for (const { parent, sizeGroups } of found) {
      if (parent) found.add(parent);
      for (const group of sizeGroups.filter((each) => !groups.has(each))) {
        groups.add(group);
        for (const member of group.members) found.add(member);
      }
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

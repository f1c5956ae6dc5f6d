import { mirror, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { BASELINE_POSITIONS, type BaselinePosition, baselineRoom, placeBaseline, rowHeight } from "../baseline.ts";
import { ANY_SIZE, along, grown, largestOf, type Measure, NOTHING, type Orientation, totalOf } from "../measure.ts";
import { orientationOf, showOrientation } from "../orientation.ts";
import { Widget } from "../widget.ts";
import { orderNodes, type Values } from "../widget-tree.ts";
import { type Item, type Slot, shareAroundCenter, shareLength } from "./box-layout.ts";

export function isPackedAtEnd({ packing }: Widget): boolean {
  return packing.choice("pack-type", ["start", "end"], "start") === "end";
}

/** Moves `item` to `position`, or to the end if that is negative. */
export function moveTo<T>(list: T[], item: T, position: number): void {
  list.splice(list.indexOf(item), 1);
  list.splice(position < 0 ? list.length : position, 0, item);
}

export class Box extends Widget {
  #center: Widget | undefined;

  override add(child: Widget, role?: string): void {
    this.adopt(child);
    if (role === "center") this.#center = child;
  }

  /** Adds a child that the box or its owner made. */
  pack<T extends Widget>(child: T, packing: Values = {}): T {
    return this.adopt(child, { packing: { expand: false, ...packing } });
  }

  override reorder(child: Widget, position: number): void {
    moveTo(this.adopted, child, position);
  }

  get orientation(): Orientation {
    return orientationOf(this);
  }

  get spacing(): number {
    return this.props.int("spacing", 0);
  }

  /** From the start to the end. */
  override get children(): readonly Widget[] {
    const sides = this.#inOrder.filter((child) => child !== this.#center);
    return this.#center
      ? sides.toSpliced(sides.filter((child) => !isPackedAtEnd(child)).length, 0, this.#center)
      : sides;
  }

  /** Nodes run from left to right, whatever the direction. */
  protected override updateNodes(): void {
    showOrientation(this.node, this.orientation);
    const nodes = this.#inOrder.map(({ node }) => node);
    orderNodes(this.node, this.#isMirrored ? nodes.reverse() : nodes);
  }

  protected get baselinePosition(): BaselinePosition {
    return this.props.choice("baseline-position", BASELINE_POSITIONS, "center");
  }

  protected get isHomogeneous(): boolean {
    return this.props.flag("homogeneous", false);
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    if (orientation === this.orientation) return this.#measureLength(forSize);
    const sizes =
      forSize < 0
        ? this.visibleChildren.map((widget) => widget.measure(orientation))
        : this.#slots(forSize, ANY_SIZE).map(({ widget, size }) => widget.measure(orientation, size));
    return rowHeight(sizes, this.baselinePosition);
  }

  protected override placeContent(area: Rect, _baseline?: number): void {
    const { orientation } = this;
    const line = along(orientation, area);
    const center = this.#center?.visible ? this.#center : undefined;
    const slots = this.#slots(line.width, line.height, center);
    const baseline =
      this.baseline ??
      this.#ownBaseline(
        slots.filter(({ widget }) => widget !== center),
        line.height,
      );
    for (const { widget, offset, size } of slots) {
      const place = along(orientation, rect(line.x + offset, line.y, size, Math.max(1, line.height)));
      widget.allocate(this.#isMirrored ? mirror(place, area) : place, baseline);
    }
  }

  get #inOrder(): Widget[] {
    return [...this.adopted.filter((child) => !isPackedAtEnd(child)), ...this.adopted.filter(isPackedAtEnd).reverse()];
  }

  get #isMirrored(): boolean {
    return this.isRtl && this.orientation === "horizontal";
  }

  #items(forSize: number): Item[] {
    const { orientation } = this;
    const expandsUsually = this.isA("GtkHBox") || this.isA("GtkVBox");
    return this.adopted
      .filter((widget) => widget.visible)
      .map((widget) => ({
        widget,
        atEnd: isPackedAtEnd(widget),
        expands: widget.packing.flag("expand", expandsUsually) || widget.expands(orientation),
        fills: widget.packing.flag("fill", true),
        padding: widget.packing.int("padding", 0),
        extent: widget.measure(orientation, forSize),
      }));
  }

  #slots(length: number, forSize: number, center?: Widget): Slot[] {
    const items = this.#items(forSize);
    const options = { spacing: this.spacing, homogeneous: this.isHomogeneous };
    const middle = items.find(({ widget }) => widget === center);
    if (!middle) return shareLength(items, length, options);
    return shareAroundCenter(
      items.filter((item) => item !== middle),
      middle,
      length,
      options,
      this.#isMirrored,
    );
  }

  #measureLength(forSize: number): Measure {
    const items = this.#items(forSize);
    if (items.length === 0) return NOTHING;
    const isEven = ({ widget }: Item): boolean => this.isHomogeneous && (forSize >= 0 || widget !== this.#center);
    const padded = ({ extent, padding }: Item): Measure => grown(extent, 2 * padding);
    const longest = largestOf(items.filter(isEven).map(padded));
    return grown(
      totalOf(items.map((item) => (isEven(item) ? longest : padded(item)))),
      (items.length - 1) * this.spacing,
    );
  }

  #ownBaseline(slots: readonly Slot[], height: number): number | undefined {
    if (this.orientation === "vertical") return undefined;
    const room = baselineRoom(slots.map(({ widget, size }) => widget.measure("vertical", size)));
    return room && placeBaseline(room, this.baselinePosition, Math.max(1, height));
  }
}

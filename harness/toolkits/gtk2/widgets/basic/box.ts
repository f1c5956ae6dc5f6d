import { div, half, largest, sum } from "../../../../base/geometry/numbers.ts";
import { inset, mirror, padded, type Rect, rect, type Size, transpose } from "../../../../base/geometry/rect.ts";
import { ORIENTATIONS, type Orientation } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import { Widget } from "../widget.ts";

const PACK_TYPES = ["start", "end"] as const;

function packsAtEnd(child: Widget): boolean {
  return child.packing.choice("pack-type", PACK_TYPES, "start") === "end";
}

function paddingOf(child: Widget): number {
  return child.packing.int("padding", 0);
}

export class Box extends Widget {
  get orientation(): Orientation {
    const vertical = this.isA("GtkVBox") || this.isA("GtkVButtonBox");
    return this.props.choice("orientation", ORIENTATIONS, vertical ? "vertical" : "horizontal");
  }

  get spacing(): number {
    return this.props.int("spacing", 0);
  }

  override get facts(): WidgetFacts {
    return { orientation: this.orientation };
  }

  /** The children in the order packed, whichever end they went to. */
  get packed(): readonly Widget[] {
    return this.adopted;
  }

  override get children(): readonly Widget[] {
    return [...this.adopted.filter((child) => !packsAtEnd(child)), ...this.adopted.filter(packsAtEnd).reverse()];
  }

  override add(child: Widget): void {
    this.adopt(child);
    this.reorder(child, child.packing.int("position", -1));
  }

  /** Moves a child to a place in the packing order; a negative one means the end. */
  override reorder(child: Widget, position: number): void {
    this.adopted.splice(this.adopted.indexOf(child), 1);
    this.adopted.splice(position < 0 ? this.adopted.length : position, 0, child);
  }

  get #homogeneous(): boolean {
    return this.props.flag("homogeneous", false);
  }

  get #axis(): keyof Size {
    return this.orientation === "horizontal" ? "width" : "height";
  }

  protected override measure(): Size {
    const children = this.visibleChildren;
    const axis = this.#axis;
    const lengths = children.map((child) => child.request[axis] + 2 * paddingOf(child));
    const gaps = Math.max(0, children.length - 1) * this.spacing;
    const along = (this.#homogeneous ? largest(lengths) * children.length : sum(lengths)) + gaps;
    const across = largest(children.map((child) => child.request[axis === "width" ? "height" : "width"]));
    return padded(
      axis === "width" ? { width: along, height: across } : { width: across, height: along },
      this.borderWidth,
    );
  }

  /** The length of each child's slot. Spare room is shared equally, and the last to share takes the remainder. */
  #slots(children: readonly Widget[], length: number): number[] {
    const axis = this.#axis;
    const homogeneous = this.#homogeneous;
    const sharers = children.filter((child) => homogeneous || child.packing.flag("expand", true));
    const spare = homogeneous
      ? length - 2 * this.borderWidth - (children.length - 1) * this.spacing
      : length - this.requisition[axis];
    const share = div(spare, sharers.length);
    return children.map((child) => {
      const own = homogeneous ? 0 : child.request[axis] + 2 * paddingOf(child);
      if (child === sharers.at(-1)) return own + spare - share * (sharers.length - 1);
      return homogeneous || child.packing.flag("expand", true) ? own + share : own;
    });
  }

  protected override place(box: Rect): void {
    const axis = this.#axis;
    const visible = this.adopted.filter((child) => child.visible);
    const children = [...visible.filter((child) => !packsAtEnd(child)), ...visible.filter(packsAtEnd)];
    const slots = this.#slots(children, box[axis]);
    const row = inset(axis === "width" ? box : transpose(box), this.borderWidth);
    let [start, end] = [row.x, row.x + row.width];
    children.forEach((child, index) => {
      const slot = slots[index] ?? 0;
      const origin = packsAtEnd(child) ? end - slot : start;
      if (packsAtEnd(child)) end -= slot + this.spacing;
      else start += slot + this.spacing;
      const fills = child.packing.flag("fill", true);
      const length = fills ? Math.max(1, slot - 2 * paddingOf(child)) : child.request[axis];
      const placed = rect(origin + (fills ? paddingOf(child) : half(slot - length)), row.y, length, row.height);
      if (axis === "height") child.allocate(transpose(placed));
      else child.allocate(this.isRtl ? mirror(placed, box) : placed);
    });
  }
}

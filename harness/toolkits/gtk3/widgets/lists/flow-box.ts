import { LIMITS } from "../../../../base/files/limits.ts";
import { clamp, div, half, sum } from "../../../../base/geometry/numbers.ts";
import { mirror, type Rect, rect } from "../../../../base/geometry/rect.ts";
import {
  type Align,
  ANY_SIZE,
  along,
  evenShare,
  type Measure,
  type Orientation,
  opposite,
  type RequestMode,
  towardsNatural,
} from "../measure.ts";
import { orientationOf, showOrientation } from "../orientation.ts";
import { alignOf } from "../placement.ts";
import { Widget } from "../widget.ts";
import { breakLines, type Flow, type FlowLines, flowThickness, lineLength } from "./flow-lines.ts";
import { SelectableItem } from "./selectable.ts";

const USUAL_MOST_ITEMS = 7;

export class FlowBoxChild extends SelectableItem {
  override receiveFirstFocus(): boolean {
    const takesIt = super.receiveFirstFocus();
    if (takesIt && this.canFocus) this.selectByFocus();
    return takesIt;
  }

  /** Another parent would ask its children in turn. */
  protected override chooseRequestMode(): RequestMode {
    return this.parent?.isA("GtkFlowBox") ? this.parent.requestMode : "height-for-width";
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const leading = this.requestMode === "height-for-width" ? "horizontal" : "vertical";
    if (orientation === leading) return super.measureContent(orientation, ANY_SIZE);
    return super.measureContent(orientation, forSize < 0 ? super.measureContent(leading, ANY_SIZE).natural : forSize);
  }
}

/** Where things of these sizes start and how large they get, when `spare` pixels go by `align`. */
function spread(
  sizes: readonly number[],
  spare: number,
  spacing: number,
  align: Align,
): { start: number; size: number }[] {
  const grownSizes = sizes.map((size, index) => size + (align === "fill" ? evenShare(spare, sizes.length, index) : 0));
  let next = align === "end" ? spare : align === "center" ? half(spare) : 0;
  return grownSizes.map((size) => {
    next += size + spacing;
    return { start: next - size - spacing, size };
  });
}

export class FlowBox extends Widget {
  /** Any other widget gets a GtkFlowBoxChild around it. */
  override add(child: Widget): void {
    const item = child instanceof FlowBoxChild ? child : this.create(FlowBoxChild, "GtkFlowBoxChild");
    if (item !== child) item.add(child);
    this.adopt(item);
  }

  override receiveFirstFocus(): boolean {
    return this.isMapped && this.isSensitive && this.children.some((child) => child.receiveFirstFocus());
  }

  protected override get hasOuterBorderWidth(): boolean {
    return false;
  }

  protected override get outlinesFocus(): boolean {
    return true;
  }

  protected override chooseRequestMode(): RequestMode {
    return orientationOf(this) === "horizontal" ? "height-for-width" : "width-for-height";
  }

  protected override updateNodes(): void {
    showOrientation(this.node, orientationOf(this));
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const flow = this.#flow;
    // GTK answers two of the four questions by asking the whole box another, so its edges count twice in those.
    if (orientation === flow.orientation) return forSize < 0 ? lineLength(flow) : this.box.measure(orientation);
    const { minimum } = this.box.measure(flow.orientation);
    if (forSize < 0) return this.box.measure(orientation, minimum);
    return flowThickness(breakLines(flow, Math.max(forSize, minimum)), flow.lineSpacing);
  }

  /** GTK does not turn the edges with a vertical box, and leaves them out when it mirrors the items. */
  protected override placeContent(area: Rect): void {
    const flow = this.#flow;
    const [corner, { allocation }] = [along(flow.orientation, this.allocation), this];
    const room = {
      ...along(flow.orientation, area),
      x: corner.x + area.x - allocation.x,
      y: corner.y + area.y - allocation.y,
    };
    const broken = breakLines(flow, room.width);
    const places = spread(broken.places, broken.spare, flow.itemSpacing, flow.itemAlign);
    for (const [index, line] of this.#spreadLines(flow, broken, room.height).entries()) {
      const items = broken.lines[index]?.items ?? [];
      const used = flow.itemAlign === "end" ? places.slice(-items.length) : places.slice(0, items.length);
      for (const [at, { start, size }] of used.entries()) {
        const slot = along(flow.orientation, rect(room.x + start, room.y + line.start, size, line.size));
        items[at]?.allocate(this.isRtl ? mirror(slot, { ...this.allocation, width: area.width }) : slot);
      }
    }
  }

  #spreadLines(
    { isHomogeneous, lineSpacing, orientation }: Flow,
    { lines }: FlowLines,
    length: number,
  ): ReturnType<typeof spread> {
    const align = this.#align(opposite(orientation));
    const room = length - lineSpacing * (lines.length - 1);
    const extents = lines.map(({ thickness }) => thickness);
    if (!isHomogeneous) {
      const { sizes, left } = towardsNatural(extents, room - sum(extents.map(({ minimum }) => minimum)));
      return spread(sizes, left, lineSpacing, align);
    }
    const share = div(room, lines.length);
    const sizes = extents.map(({ natural }) => (align === "fill" ? share : Math.min(share, natural)));
    return spread(sizes, align === "fill" ? 0 : room - sum(sizes), lineSpacing, align);
  }

  /** The box's own alignment also places the items in it. */
  #align(orientation: Orientation): Align {
    const align = alignOf({ props: this.props, isRtl: false }, orientation);
    return align === "baseline" ? "fill" : align;
  }

  get #flow(): Flow {
    const { props } = this;
    const orientation = orientationOf(this);
    const spacing = (axis: Orientation): number =>
      props.int(axis === "horizontal" ? "column-spacing" : "row-spacing", 0);
    const count = (name: string, usual: number): number =>
      clamp(props.int(`${name}-children-per-line`, usual), 1, LIMITS.widgets);
    return {
      items: this.visibleChildren,
      orientation,
      isHomogeneous: props.flag("homogeneous", false),
      fewest: count("min", 1),
      most: count("max", USUAL_MOST_ITEMS),
      itemSpacing: spacing(orientation),
      lineSpacing: spacing(opposite(orientation)),
      itemAlign: this.#align(orientation),
    };
  }
}

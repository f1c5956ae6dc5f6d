import { div, half, largest, sum } from "../../../../base/geometry/numbers.ts";
import { mirror, type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import { Box } from "../basic/box.ts";
import { along, exactly, type Measure, NOTHING, type Orientation } from "../measure.ts";
import { preferredSize } from "../preferred-size.ts";
import type { Widget } from "../widget.ts";
import { isSetBefore } from "../written-order.ts";

const LAYOUTS = ["spread", "edge", "start", "end", "center", "expand"] as const;
/** A button this many times the average size keeps its own, and the others do not grow to it. */
const OUTSIZE = 1.5;

/** A visible child with its size: `width` runs along the box. */
interface Cell extends Size {
  readonly widget: Widget;
  readonly baseline: number | undefined;
}

function isSecondary({ widget }: Cell): boolean {
  return widget.packing.flag("secondary", false);
}

/** With the layout `expand` it is an ordinary box of linked buttons. */
export class ButtonBox extends Box {
  get layout(): (typeof LAYOUTS)[number] {
    return this.props.choice("layout-style", LAYOUTS, "edge", 1);
  }

  override add(child: Widget, role?: string): void {
    super.add(child, role);
    if (child.packing.flag("secondary", false)) this.makeSecondary(child);
  }

  override reorder(child: Widget, position: number): void {
    super.reorder(child, position);
    const { packing } = child;
    if (isSetBefore(packing, "position", "secondary") && packing.flag("secondary", false)) this.makeSecondary(child);
  }

  /** Among linked buttons, that moves it to the front. */
  makeSecondary(child: Widget): void {
    child.packing.set("secondary", true);
    if (this.layout === "expand") super.reorder(child, 0);
  }

  override get spacing(): number {
    return this.#isSetByLayout("spacing") ? 0 : super.spacing;
  }

  protected override get isHomogeneous(): boolean {
    if (this.#isSetByLayout("homogeneous")) return true;
    const { names } = this.props;
    return (
      (this.layout === "edge" || names.indexOf("homogeneous") > names.indexOf("layout-style")) && super.isHomogeneous
    );
  }

  protected override updateNodes(): void {
    super.updateNodes();
    this.node.setClass("linked", this.layout === "expand");
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    if (this.layout === "expand") return super.measureContent(orientation, forSize);
    const cells = this.#cells;
    if (cells.length === 0) return NOTHING;
    const gaps = cells.length + (this.layout === "spread" ? 1 : -1);
    if (orientation === this.orientation) return exactly(sum(cells.map(({ width }) => width)) + gaps * this.spacing);
    const baselines = cells.flatMap(({ baseline }) => baseline ?? []);
    const baseline = baselines.length > 0 ? exactly(largest(baselines)) : undefined;
    return { ...exactly(largest(cells.map(({ height }) => height))), baseline };
  }

  protected override placeContent(area: Rect, baseline?: number): void {
    if (this.layout === "expand") {
      super.placeContent(area, baseline);
      return;
    }
    const { orientation } = this;
    const [line, cells] = [along(orientation, area), this.#cells];
    const groups = [cells.filter((cell) => !isSecondary(cell)), cells.filter(isSecondary)] as const;
    const { starts, gap } = this.#arrange(...groups, line.width);
    for (const [index, group] of groups.entries()) {
      let x = line.x + (starts[index] ?? 0);
      for (const { widget, width, height, baseline: own } of group) {
        const place = along(orientation, rect(x, line.y + half(line.height - height), width, height));
        widget.allocate(this.isRtl && orientation === "horizontal" ? mirror(place, area) : place, own);
        x += width + gap;
      }
    }
  }

  /** Choosing the layout `expand` sets the property, unless it is written later. */
  #isSetByLayout(name: string): boolean {
    const { names } = this.props;
    return this.layout === "expand" && names.indexOf(name) < names.indexOf("layout-style");
  }

  /** Where the primary and the secondary buttons start, and the gap between two buttons. */
  #arrange(primary: readonly Cell[], secondary: readonly Cell[], length: number): { starts: number[]; gap: number } {
    const { layout, spacing } = this;
    const lengthOf = (cells: readonly Cell[], gap: number): number => sum(cells.map(({ width }) => width + gap));
    const count = primary.length + secondary.length;
    const spare = length - lengthOf([...primary, ...secondary], 0);
    if (layout === "edge" && count < 2) return { starts: [half(spare), half(spare)], gap: 0 };
    if (layout === "edge" || layout === "spread") {
      const gap = div(spare, layout === "edge" ? count - 1 : count + 1);
      const start = layout === "edge" ? 0 : gap;
      return { starts: [start, start + lengthOf(primary, gap)], gap };
    }
    const atEnd = (cells: readonly Cell[]): number => length - lengthOf(cells, spacing) + spacing;
    if (layout === "start") return { starts: [0, atEnd(secondary)], gap: spacing };
    const start = layout === "end" ? atEnd(primary) : half(atEnd(primary)) + half(lengthOf(secondary, spacing));
    return { starts: [start, 0], gap: spacing };
  }

  /** Buttons of much the same size all get the largest of their sizes. */
  get #cells(): Cell[] {
    const widgets = this.adopted.filter(({ visible }) => visible);
    const style = (name: string): number => this.style.widget.number(`GtkButtonBox-child-${name}`);
    const requests = widgets.map((widget) => {
      const { width, height } = preferredSize(widget, "minimum");
      const own = this.orientation === "horizontal" ? widget.measure("vertical", width).baseline : undefined;
      const padY = style("internal-pad-y");
      return {
        widget,
        width: width + 2 * style("internal-pad-x"),
        height: height + 2 * padY,
        baseline: own && own.minimum + padY,
      };
    });
    const alike = (side: keyof Size): Cell[] => {
      const average = div(sum(requests.map((request) => request[side])), requests.length);
      return requests.filter(
        (request) =>
          this.isHomogeneous ||
          (!request.widget.packing.flag("non-homogeneous", false) && request[side] < average * OUTSIZE),
      );
    };
    if (requests.length === 0) return [];
    const [byWidth, byHeight] = [alike("width"), alike("height")];
    const above = largest(byHeight.map(({ baseline }) => baseline ?? 0));
    const width = largest([style("min-width"), ...byWidth.map((cell) => cell.width)]);
    const height = largest([
      style("min-height"),
      ...byHeight.map((cell) => cell.height + above - (cell.baseline ?? above)),
    ]);
    return requests.map((cell) => {
      const isLevel = byHeight.includes(cell);
      const size = rect(0, 0, byWidth.includes(cell) ? width : cell.width, isLevel ? height : cell.height);
      return {
        ...cell,
        ...along(this.orientation, size),
        baseline: isLevel && cell.baseline !== undefined ? above : cell.baseline,
      };
    });
  }
}

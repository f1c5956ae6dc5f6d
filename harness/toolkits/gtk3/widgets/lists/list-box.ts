import { sum } from "../../../../base/geometry/numbers.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import { ANY_SIZE, exactly, largestOf, type Measure, type Orientation, type RequestMode } from "../measure.ts";
import { Widget } from "../widget.ts";
import { allowsSelection, SelectableItem } from "./selectable.ts";

export class ListBoxRow extends SelectableItem {
  protected override updateNodes(): void {
    const { props, parent } = this;
    const isSelectable = props.flag("selectable", true) && parent !== undefined && allowsSelection(parent);
    this.node.setClass("activatable", props.flag("activatable", true) || isSelectable);
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    return super.measureContent(orientation, orientation === "vertical" ? forSize : ANY_SIZE);
  }
}

export class ListBox extends Widget {
  readonly #rows: ListBoxRow[] = [];
  readonly #headers = new Map<Widget, Widget>();
  #placeholder: Widget | undefined;

  /** Any other widget gets a row around it. */
  override add(child: Widget, role?: string): void {
    if (role === "placeholder") {
      this.#placeholder = this.adopt(child);
      return;
    }
    const row = child instanceof ListBoxRow ? child : this.create(ListBoxRow, "GtkListBoxRow");
    if (row !== child) row.add(child);
    this.#rows.push(this.adopt(row, { index: this.#rows.length }));
  }

  /** A header lies above its row, but its node comes after those of all rows. */
  setHeader(row: ListBoxRow, header: Widget): void {
    this.#headers.set(row, this.adopt(header));
  }

  override get children(): readonly Widget[] {
    return [this.#placeholder ?? [], this.#rows.flatMap((row) => [this.#headers.get(row) ?? [], row].flat())].flat();
  }

  override receiveFirstFocus(): boolean {
    const first = this.isMapped ? this.#rows.find((row) => row.visible && row.isSensitive) : undefined;
    first?.selectByFocus();
    return first !== undefined;
  }

  protected override get hasOuterBorderWidth(): boolean {
    return false;
  }

  protected override expandsByItself(orientation: Orientation): boolean {
    return orientation === "horizontal" && super.expandsByItself(orientation);
  }

  protected override chooseRequestMode(): RequestMode {
    return "height-for-width";
  }

  protected override updateNodes(): void {
    if (this.#placeholder) this.#placeholder.childVisible = !this.#rows.some((row) => row.visible);
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    if (orientation === "horizontal") return largestOf(this.#shown.map((child) => child.measure(orientation)));
    const width = forSize < 0 ? this.box.measure("horizontal").natural : forSize;
    return exactly(sum(this.#shown.map((child) => child.measure(orientation, width).minimum)));
  }

  protected override placeContent(area: Rect): void {
    let { y } = area;
    for (const child of this.#shown) {
      const height = child === this.#placeholder ? area.height : child.measure("vertical", area.width).minimum;
      child.allocate({ ...area, y, height });
      y += height;
    }
  }

  get #shown(): Widget[] {
    return this.children.filter((child) => child.visible && child.childVisible);
  }
}

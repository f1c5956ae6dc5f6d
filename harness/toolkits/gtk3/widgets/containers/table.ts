import type { Rect } from "../../../../base/geometry/rect.ts";
import { placeTable, type TableChild, tableTracks } from "../../../common/widgets/table.ts";
import { exactly, type Measure, type Orientation } from "../measure.ts";
import { preferredSize } from "../preferred-size.ts";
import { Widget } from "../widget.ts";

export class Table extends Widget {
  override add(child: Widget): void {
    this.adopt(child);
  }

  /** The child attached last comes first. */
  override get children(): readonly Widget[] {
    return this.adopted.toReversed();
  }

  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override get hasOuterBorderWidth(): boolean {
    return true;
  }

  protected override measureContent(orientation: Orientation): Measure {
    return exactly(tableTracks(this.props, this.#cells, orientation === "horizontal" ? "width" : "height").length);
  }

  protected override placeContent(area: Rect): void {
    placeTable(this.props, this.#cells, area, this.isRtl);
  }

  get #cells(): TableChild[] {
    return this.children.map((child) => ({
      packing: child.packing,
      visible: child.visible,
      request: preferredSize(child, "minimum"),
      expands: (axis) => child.expands(axis === "width" ? "horizontal" : "vertical"),
      allocate: (cell) => child.allocate(cell),
    }));
  }
}

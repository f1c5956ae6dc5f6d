import { inset, padded, type Rect, type Size } from "../../../../base/geometry/rect.ts";
import { placeTable, tableTracks } from "../../../common/widgets/table.ts";
import { Widget } from "../widget.ts";

export class Table extends Widget {
  /** The child attached last comes first. */
  override get children(): readonly Widget[] {
    return this.adopted.toReversed();
  }

  override add(child: Widget): void {
    this.adopt(child);
  }

  protected override measure(): Size {
    const length = (axis: keyof Size): number => tableTracks(this.props, this.children, axis).length;
    return padded({ width: length("width"), height: length("height") }, this.borderWidth);
  }

  protected override place(box: Rect): void {
    placeTable(this.props, this.children, inset(box, this.borderWidth), this.isRtl);
  }
}

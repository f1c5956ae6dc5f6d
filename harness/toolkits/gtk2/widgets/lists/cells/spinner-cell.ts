import { inset, intersect, type Rect, rect, type Size } from "../../../../../base/geometry/rect.ts";
import type { State } from "../../../../../model/state.ts";
import type { Painter } from "../../../paint/painter.ts";
import { Cell, type CellPlace, type RowLook } from "./cell.ts";

export class SpinnerCell extends Cell {
  protected override measure(): Size {
    const { width } = this.view.context.icons.size(this.view, this.props.string("size") ?? "gtk-menu");
    return { width, height: width };
  }

  /** GTK mirrors this cell's vertical alignment too. */
  protected override align(area: Rect): Rect {
    const { x, width, height } = super.align(area);
    const top = Math.max(0, this.mirroredShare(this.fraction("yalign"), area.height - height));
    return rect(x, area.y + top, width, height);
  }

  #state({ selected }: RowLook): State {
    if (!this.isSensitive) return "insensitive";
    return selected ? this.selectedState : "prelight";
  }

  protected override paintContent(painter: Painter, { area }: CellPlace, look: RowLook): void {
    if (!this.props.flag("active", false)) return;
    const box = intersect(painter.area, inset(this.align(area), this.xpad, this.ypad));
    const step = this.props.int("pulse", 0);
    painter.call({ function: "spinner", detail: "cell", state: this.#state(look), step, rect: box });
  }
}

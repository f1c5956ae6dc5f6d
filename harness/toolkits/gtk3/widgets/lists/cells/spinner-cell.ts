import { inset, intersect, isEmpty, type Size } from "../../../../../base/geometry/rect.ts";
import { drawSpokes } from "../../../../common/widgets/spokes.ts";
import { STATE } from "../../../css/node.ts";
import type { PaintTarget } from "../../../paint/index.ts";
import { iconPixels } from "../../icon-size.ts";
import { savedStyle } from "../../saved-style.ts";
import { type CellPlace, FixedCell } from "./cell.ts";

const SPOKES = 12;

/** GTK still draws this cell as GTK 2 does, in the colour of one of the old states. */
export class SpinnerCell extends FixedCell {
  protected override size(): Size {
    const side = iconPixels(this.props, "size", "menu");
    return { width: side, height: side };
  }

  protected override drawContent(target: PaintTarget, { area, look, variant }: CellPlace): void {
    const box = intersect(area, inset(this.align(area, this.size()), this.xpad, this.ypad));
    if (!this.props.flag("active", false) || isEmpty(box)) return;
    const chosen = this.view.hasFocus ? STATE.selected : STATE.active;
    const state = variant.state & STATE.disabled || (look.selected ? chosen : STATE.hover);
    const color = savedStyle(this.view, { state }).get("color");
    drawSpokes(target.canvas, box, SPOKES, this.props.int("pulse", 0), color);
  }
}

import type { Rect } from "../../../../base/geometry/rect.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { Bin } from "../bin.ts";
import { type Measure, NOTHING, type Orientation } from "../measure.ts";
import { drawFramed } from "../saved-style.ts";

export class EventBox extends Bin {
  override get hasWindow(): boolean {
    return this.props.flag("visible-window", true);
  }

  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override get hasOuterBorderWidth(): boolean {
    return true;
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    return this.child?.measure(orientation, forSize) ?? NOTHING;
  }

  protected override placeContent(area: Rect, baseline?: number): void {
    this.child?.allocate(area, baseline);
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    if (this.hasWindow && !this.props.flag("app-paintable", false)) {
      drawFramed(target, this.style, area);
    }
    super.drawContent(target, area);
  }
}

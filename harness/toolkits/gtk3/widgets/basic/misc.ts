import { clamp } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect } from "../../../../base/geometry/rect.ts";
import type { Orientation } from "../measure.ts";
import { Widget } from "../widget.ts";

/** A widget that places its content by `xalign`, `yalign`, `xpad` and `ypad`. */
export abstract class Misc extends Widget {
  /** From the left, whatever the direction. */
  protected get xalign(): number {
    const xalign = clamp(this.props.float("xalign", 0.5), 0, 1);
    return this.isRtl ? Math.fround(1 - xalign) : xalign;
  }

  protected get yalign(): number {
    return clamp(this.props.float("yalign", 0.5), 0, 1);
  }

  /** On each side. */
  protected pad(orientation: Orientation): number {
    return Math.max(0, this.props.int(orientation === "horizontal" ? "xpad" : "ypad", 0));
  }

  /** The room inside the pads. */
  protected unpadded(area: Rect): Rect {
    return inset(area, this.pad("horizontal"), this.pad("vertical"));
  }
}

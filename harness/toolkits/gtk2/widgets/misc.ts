import { clamp } from "../../../base/geometry/numbers.ts";
import type { Point, Size } from "../../../base/geometry/rect.ts";
import { Widget } from "./widget.ts";

/** A widget whose content is padded, and aligned in whatever room is left: labels, images and arrows. */
export abstract class Misc extends Widget {
  get xpad(): number {
    return Math.max(0, this.props.int("xpad", 0));
  }

  get ypad(): number {
    return Math.max(0, this.props.int("ypad", 0));
  }

  /** Measured from the left, whatever the direction. */
  get xalign(): number {
    const align = clamp(this.props.float("xalign", 0.5), 0, 1);
    return this.isRtl ? Math.fround(1 - align) : align;
  }

  get yalign(): number {
    return clamp(this.props.float("yalign", 0.5), 0, 1);
  }

  /** Where content starts that takes `size`, padding included. GTK works this out in single precision. */
  protected contentOrigin(size: Size): Point {
    const { x, y, width, height } = this.allocation;
    return {
      x: Math.floor(Math.fround(x + this.xpad + Math.fround((width - size.width) * this.xalign))),
      y: Math.floor(Math.fround(y + this.ypad + Math.fround((height - size.height) * this.yalign))),
    };
  }
}

import { clamp } from "../../../../base/geometry/numbers.ts";
import {
  atLeast,
  type Border,
  inset,
  insetBy,
  padded,
  type Rect,
  rect,
  type Size,
} from "../../../../base/geometry/rect.ts";
import { Bin } from "../bin.ts";

export class Alignment extends Bin {
  get #padding(): Border {
    const side = (name: string): number => this.props.int(`${name}-padding`, 0);
    const [left, right] = this.isRtl ? [side("right"), side("left")] : [side("left"), side("right")];
    return { left, right, top: side("top"), bottom: side("bottom") };
  }

  #fraction(name: string, fallback: number): number {
    return clamp(this.props.float(name, fallback), 0, 1);
  }

  protected override measure(): Size {
    const { left, right, top, bottom } = this.#padding;
    const { width, height } = padded(this.childRequest, this.borderWidth);
    return this.visibleChild ? { width: width + left + right, height: height + top + bottom } : { width, height };
  }

  protected override place(box: Rect): void {
    const child = this.visibleChild;
    if (!child) return;
    const room = atLeast(insetBy(inset(box, this.borderWidth), this.#padding), 1);
    const stretch = (wanted: number, available: number, scale: number): number =>
      available > wanted ? Math.trunc(wanted * (1 - scale) + Math.fround(available * scale)) : available;
    const width = stretch(child.request.width, room.width, this.#fraction("xscale", 1));
    const height = stretch(child.request.height, room.height, this.#fraction("yscale", 1));
    // GTK's sums are in single precision, except the one for right-to-left.
    const align = (start: number, spare: number, fraction: number): number =>
      Math.floor(Math.fround(start + Math.fround(spare * fraction)));
    const xalign = this.#fraction("xalign", 0.5);
    const x = this.isRtl
      ? Math.floor(room.x + (1 - xalign) * (room.width - width))
      : align(room.x, room.width - width, xalign);
    child.allocate(rect(x, align(room.y, room.height - height, this.#fraction("yalign", 0.5)), width, height));
  }
}

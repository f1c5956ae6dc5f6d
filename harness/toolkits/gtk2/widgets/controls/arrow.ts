import { padded, rect, type Size } from "../../../../base/geometry/rect.ts";
import { ARROWS, type Arrow as ArrowType, SHADOWS, type Shadow } from "../../paint/enums.ts";
import type { Painter } from "../../paint/painter.ts";
import { Misc } from "../misc.ts";

const NATURAL_SIZE: Size = { width: 15, height: 15 };
const MIRRORED: Partial<Record<ArrowType, ArrowType>> = { left: "right", right: "left" };
const PRESSED: Record<Shadow, Shadow> = {
  none: "none",
  in: "out",
  out: "in",
  "etched-in": "etched-out",
  "etched-out": "etched-in",
};

export class Arrow extends Misc {
  get #pointing(): ArrowType {
    const arrow = this.props.choice("arrow-type", ARROWS, "right");
    return this.isRtl ? (MIRRORED[arrow] ?? arrow) : arrow;
  }

  get #shadow(): Shadow {
    const shadow = this.props.choice("shadow-type", SHADOWS, "out");
    return this.state === "active" ? PRESSED[shadow] : shadow;
  }

  protected override measure(): Size {
    return padded(NATURAL_SIZE, this.xpad, this.ypad);
  }

  override paint(painter: Painter): void {
    const room = padded(this.allocation, -this.xpad, -this.ypad);
    const side = scaleArrow(Math.min(room.width, room.height), this.style.number("arrow-scaling"));
    const { x, y } = this.contentOrigin({ width: side, height: side });
    painter.arrow("arrow", this.state, this.#shadow, this.#pointing, rect(x, y, side, side));
  }
}

/** A length times an `arrow-scaling`, which GTK works out in single precision. */
export function scaleArrow(length: number, scaling: number): number {
  return Math.fround(length * Math.fround(scaling)) | 0;
}

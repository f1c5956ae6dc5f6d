import { half } from "../../../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../../../base/geometry/rect.ts";
import type { Style } from "../../../style/style.ts";
import { STEPPERS, type Stepper } from "../../controls/range-layout.ts";

export function pointsBack(arrow: Stepper): boolean {
  return arrow.endsWith("backward");
}

function standsBefore(arrow: Stepper): boolean {
  return STEPPERS.indexOf(arrow) < 2;
}

/** The arrows at the ends of a strip of tabs. Those at one end of a vertical strip stand side by side. */
export class ScrollArrows {
  readonly present: readonly Stepper[];
  readonly #horizontal: boolean;
  readonly #size: number;
  readonly #spacing: number;

  constructor(style: Style, horizontal: boolean) {
    this.present = STEPPERS.filter((arrow) => style.flag(`has-${arrow}-stepper`));
    this.#horizontal = horizontal;
    this.#size = style.number(horizontal ? "scroll-arrow-hlength" : "scroll-arrow-vlength");
    this.#spacing = style.number("arrow-spacing");
  }

  /** What a notebook asks for on their behalf, however many there are. */
  get requestedLength(): number {
    return 2 * this.#size + (this.#horizontal ? 2 : 1) * this.#spacing;
  }

  #atEnd(before: boolean): Stepper[] {
    return this.present.filter((arrow) => standsBefore(arrow) === before);
  }

  /** The length that they take before the tabs, or after them. */
  room(before: boolean): number {
    const count = this.#atEnd(before).length;
    return (this.#horizontal ? count : Math.min(1, count)) * (this.#size + this.#spacing);
  }

  locate(arrow: Stepper, strip: Rect): Rect {
    const size = this.#size;
    const before = standsBefore(arrow);
    const group = this.#atEnd(before);
    const index = group.indexOf(arrow);
    if (this.#horizontal) {
      const x = before ? index * size : strip.width - (group.length - index) * size;
      return rect(strip.x + x, strip.y + half(strip.height - size), size, size);
    }
    const x = group.length === 1 ? half(strip.width - size) : half(strip.width) + (index - 1) * size;
    return rect(strip.x + x, before ? strip.y : strip.y + strip.height - size, size, size);
  }
}

import { clamp } from "../../../base/geometry/numbers.ts";
import { type Rect, rect, type Size } from "../../../base/geometry/rect.ts";
import type { Adjustment } from "./adjustment.ts";

function show(adjustment: Adjustment, content: number, view: number, fromEnd: boolean): void {
  const beyond = adjustment.upper - adjustment.pageSize - adjustment.value;
  const upper = Math.max(content, view);
  const value = clamp(fromEnd ? upper - view - beyond : adjustment.value, 0, upper - view);
  Object.assign(adjustment, { lower: 0, upper, pageSize: view, value });
}

/** Which part of some content a view shows. */
export class ScrollPosition {
  readonly #horizontal: Adjustment;
  readonly #vertical: Adjustment;

  constructor(horizontal: Adjustment, vertical: Adjustment) {
    this.#horizontal = horizontal;
    this.#vertical = vertical;
  }

  /** Sets both adjustments for new sizes. `fromRight` holds the distance from the right edge, not from the left. */
  resize(content: Size, view: Size, fromRight = false): void {
    show(this.#horizontal, content.width, view.width, fromRight);
    show(this.#vertical, content.height, view.height, false);
  }

  /** Where the whole content lies, behind the view. */
  contentBehind(view: Rect): Rect {
    const [across, down] = [this.#horizontal, this.#vertical];
    return rect(view.x - Math.trunc(across.value), view.y - Math.trunc(down.value), across.upper, down.upper);
  }
}

import { intersect, isEmpty, type Rect, transpose } from "../../../../base/geometry/rect.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";

/** Which ends of a row or a column something holds for. The start is the left or the top. */
export interface Ends {
  readonly start: boolean;
  readonly end: boolean;
}

export function isVertical(widget: PaintedWidget): boolean {
  return widget.facts.orientation === "vertical";
}

const SLOTS = ["first", "second", "third", "last"] as const;

/** Which of a scrollbar's four places for steppers `box` is in. Engines guess it from the position alone. */
export function stepperSlot(scrollbar: PaintedWidget, box: Rect): (typeof SLOTS)[number] | undefined {
  const level = (area: Rect): Rect => (isVertical(scrollbar) ? transpose(area) : area);
  const [bar, stepper] = [level(scrollbar.allocation), level(box)];
  const offsets = [0, stepper.width, bar.width - 2 * stepper.width, bar.width - stepper.width];
  const overlaps = (offset: number): boolean =>
    !isEmpty(intersect(stepper, { ...stepper, x: bar.x + offset, y: bar.y }));
  return SLOTS[offsets.findIndex(overlaps)];
}

/** The ends at which a scrollbar's slider touches a stepper. Engines overlook right-to-left layout here. */
export function sliderJunction({ facts: { range } }: PaintedWidget): Ends {
  if (!range) return { start: false, end: false };
  const [first, second, third, last] = range.steppers;
  const atLower = range.value <= range.lower && (first || second);
  const atUpper = range.value >= range.upper - range.pageSize && (third || last);
  return range.inverted ? { start: atUpper, end: atLower } : { start: atLower, end: atUpper };
}

/** Whether a scrollbar lies inside the frame of its scrolled window. */
export function isWithinBevel({ parent }: PaintedWidget): boolean {
  return parent?.isA("GtkScrolledWindow") === true && parent.style.flag("scrollbars-within-bevel");
}

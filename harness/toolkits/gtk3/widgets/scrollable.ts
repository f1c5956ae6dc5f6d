import type { Border } from "../../../base/geometry/rect.ts";
import { type Adjustment, referredAdjustment } from "../../common/widgets/adjustment.ts";
import type { Extent, Orientation } from "./measure.ts";
import type { Widget } from "./widget.ts";

export type { Adjustment };

export function adjustmentOf(widget: Widget, property: string): Adjustment {
  return referredAdjustment(widget, property, 3);
}

/**
 * A widget that a scrolled window can scroll. Whenever it is placed, it writes the size of its content (`upper`) and of
 * its view (`pageSize`) into both adjustments; the scrolled window reads them to decide on its scrollbars.
 */
export interface Scrollable {
  setAdjustments(horizontal: Adjustment, vertical: Adjustment): void;
  /** The part that does not scroll, such as a tree view's header. */
  readonly fixedBorder?: Border;
}

export function isScrollable(widget: Widget): widget is Widget & Scrollable {
  return "setAdjustments" in widget;
}

/** Sets an adjustment to scroll a view of length `view` over content of length `content`. */
export function scrollOver(adjustment: Adjustment, content: number, view: number): void {
  const upper = Math.max(content, view);
  Object.assign(adjustment, {
    lower: 0,
    upper,
    pageSize: view,
    value: Math.max(0, Math.min(adjustment.value, upper - view)),
  });
}

/** Which of its sizes a scrollable widget's content has before it starts to scroll. */
export function scrollPolicy({ props }: Widget, orientation: Orientation): keyof Extent {
  return props.choice(`${orientation.charAt(0)}scroll-policy`, ["minimum", "natural"], "minimum");
}

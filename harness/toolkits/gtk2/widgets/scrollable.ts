import { type Adjustment, referredAdjustment } from "../../common/widgets/adjustment.ts";
import type { Widget } from "./widget.ts";

export type { Adjustment };

export function adjustmentOf(widget: Widget, property: string): Adjustment {
  return referredAdjustment(widget, property, 2);
}

/**
 * A widget that a scrolled window can scroll. Whenever it is placed, it writes the size of its content (`upper`) and of
 * its view (`pageSize`) into both adjustments; the scrolled window reads them to decide on its scrollbars.
 */
export interface Scrollable {
  setAdjustments(horizontal: Adjustment, vertical: Adjustment): void;
}

export function isScrollable(widget: Widget): widget is Widget & Scrollable {
  return "setAdjustments" in widget;
}

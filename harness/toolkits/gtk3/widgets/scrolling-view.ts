import { ScrollPosition } from "../../common/widgets/scroll-position.ts";
import { type Adjustment, adjustmentOf, type Scrollable } from "./scrollable.ts";
import { Widget } from "./widget.ts";

/** What text views, tree views and icon views share: the class `view`, no CSS box, and a window that scrolls. */
export abstract class ScrollingView extends Widget implements Scrollable {
  protected position = new ScrollPosition(adjustmentOf(this, "hadjustment"), adjustmentOf(this, "vadjustment"));

  setAdjustments(horizontal: Adjustment, vertical: Adjustment): void {
    this.position = new ScrollPosition(horizontal, vertical);
  }

  override get hasWindow(): boolean {
    return true;
  }

  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override get focusable(): boolean {
    return true;
  }

  protected override updateNodes(): void {
    this.node.setClass("view");
  }
}

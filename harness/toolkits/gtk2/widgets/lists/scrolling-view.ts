import { Marks } from "../../../common/lists/marks.ts";
import { type Model, modelOf } from "../../../common/lists/model.ts";
import { ScrollPosition } from "../../../common/widgets/scroll-position.ts";
import { type Adjustment, adjustmentOf, type Scrollable } from "../scrollable.ts";
import { Widget } from "../widget.ts";

/** What tree views and icon views share: a model, marks on its rows, and a window of their own that scrolls. */
export abstract class ScrollingView extends Widget implements Scrollable {
  readonly marks = new Marks(this.tags);
  model: Model | undefined;
  protected position = new ScrollPosition(adjustmentOf(this, "hadjustment"), adjustmentOf(this, "vadjustment"));

  protected override get focusable(): boolean {
    return true;
  }

  override get hasWindow(): boolean {
    return true;
  }

  override finish(): void {
    this.model = modelOf(this);
  }

  setAdjustments(horizontal: Adjustment, vertical: Adjustment): void {
    this.position = new ScrollPosition(horizontal, vertical);
  }
}

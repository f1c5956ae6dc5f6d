import type { Rect, Size } from "../../../../base/geometry/rect.ts";
import { ScrollPosition } from "../../../common/widgets/scroll-position.ts";
import type { Painter } from "../../paint/painter.ts";
import { type Adjustment, adjustmentOf, type Scrollable } from "../scrollable.ts";
import { Fixed } from "./fixed.ts";

const NO_SIZE: Size = { width: 0, height: 0 };

/** A fixed that scrolls over a canvas of a given size. */
export class Layout extends Fixed implements Scrollable {
  #scroll = new ScrollPosition(adjustmentOf(this, "hadjustment"), adjustmentOf(this, "vadjustment"));

  override get hasWindow(): boolean {
    return true;
  }

  get #canvas(): Size {
    return { width: this.props.int("width", 100), height: this.props.int("height", 100) };
  }

  setAdjustments(horizontal: Adjustment, vertical: Adjustment): void {
    this.#scroll = new ScrollPosition(horizontal, vertical);
    this.#scroll.resize(this.#canvas, NO_SIZE);
  }

  protected override measure(): Size {
    return NO_SIZE;
  }

  protected override place(box: Rect): void {
    this.#scroll.resize(this.#canvas, box);
    this.placeFrom(this.#scroll.contentBehind(box));
  }

  override paint(painter: Painter): void {
    painter.inWindow(this.allocation, undefined, (view) => {
      view.inWindow(this.#scroll.contentBehind(this.allocation), "normal", (canvas) => super.paint(canvas));
    });
  }
}

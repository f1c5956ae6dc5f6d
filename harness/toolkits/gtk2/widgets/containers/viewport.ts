import { atLeast, contains, inset, padded, type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import { ScrollPosition } from "../../../common/widgets/scroll-position.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { Bin } from "../bin.ts";
import { Misc } from "../misc.ts";
import { type Adjustment, adjustmentOf, type Scrollable } from "../scrollable.ts";
import type { Widget } from "../widget.ts";
import { askedSize, bevelOf, shadowOf } from "./shared-properties.ts";

/** What a widget claims before anything is measured. Scrollbars that it brings on may then keep each other needed. */
function sizeBeforeLayout(child: Widget | undefined): Size {
  const { width, height } = askedSize(child);
  return child instanceof Misc
    ? { width: width || 2 * child.xpad, height: height || 2 * child.ypad }
    : { width, height };
}

export class Viewport extends Bin implements Scrollable {
  #scroll = this.#connect(adjustmentOf(this, "hadjustment"), adjustmentOf(this, "vadjustment"));

  get shadow(): Shadow {
    return shadowOf(this, "in");
  }

  override get facts(): WidgetFacts {
    return { shadow: this.shadow };
  }

  override get hasWindow(): boolean {
    return true;
  }

  setAdjustments(horizontal: Adjustment, vertical: Adjustment): void {
    this.#scroll = this.#connect(horizontal, vertical);
  }

  #connect(horizontal: Adjustment, vertical: Adjustment): ScrollPosition {
    const scroll = new ScrollPosition(horizontal, vertical);
    scroll.resize(sizeBeforeLayout(this.visibleChild), this.allocation, this.isRtl);
    return scroll;
  }

  get #view(): Rect {
    const { width, height } = bevelOf(this, this.shadow);
    return atLeast(inset(this.allocation, this.borderWidth + width, this.borderWidth + height), 1);
  }

  /** GTK counts the border once here, though it leaves it on both sides. */
  protected override measure(): Size {
    const bevel = bevelOf(this, this.shadow);
    const { width, height } = padded(this.childRequest, bevel.width, bevel.height);
    return { width: width + this.borderWidth, height: height + this.borderWidth };
  }

  protected override place(): void {
    this.#scroll.resize(this.childRequest, this.#view, this.isRtl);
    this.visibleChild?.allocate(this.#scroll.contentBehind(this.#view));
  }

  override paint(painter: Painter): void {
    painter.inWindow(atLeast(inset(this.allocation, this.borderWidth), 1), "normal", (outer) => {
      const { x, y } = outer.window;
      if (!contains(this.#view, outer.area)) outer.shadow("viewport", "normal", this.shadow, rect(x, y, -1, -1));
      outer.inWindow(this.#view, undefined, (view) => this.#paintContent(view));
    });
  }

  #paintContent(view: Painter): void {
    const content = this.#scroll.contentBehind(view.window);
    view.inWindow(content, "normal", (inside) => {
      inside.flatBox("viewportbin", "normal", "none", rect(content.x, content.y, -1, -1));
      super.paint(inside);
    });
  }
}

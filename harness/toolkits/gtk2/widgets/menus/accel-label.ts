import { insetBy, NO_BORDER } from "../../../../base/geometry/rect.ts";
import { firstBaseline, type TextLayout } from "../../../../graphics/text/types.ts";
import { taggedAccelerator } from "../../../common/builder/accelerator-tag.ts";
import type { Accelerator } from "../../../common/keys/accelerator.ts";
import { acceleratorText } from "../../../common/keys/accelerator-text.ts";
import type { Painter } from "../../paint/painter.ts";
import { Label } from "../text/label.ts";

const LEADING_SPACES = "   ";
const PADDING = 3;

/** A label with an accelerator at its far end, which it shows when it is given the room. */
export class AccelLabel extends Label {
  accelerator: Accelerator | undefined;

  override finish(): void {
    super.finish();
    const owner = this.context.objects.reference(this.props, "accel-widget");
    if (owner) this.accelerator = taggedAccelerator(owner.tags);
  }

  get #acceleratorLayout(): TextLayout {
    const { accelerator } = this;
    const shown = accelerator !== undefined && this.style.settings.flag("gtk-enable-accels");
    return this.layoutText({ text: shown ? LEADING_SPACES + acceleratorText(accelerator) : "" });
  }

  /** The room that the accelerator needs. It is no part of the request: a menu adds it for all its items at once. */
  get acceleratorWidth(): number {
    if (this.accelerator === undefined) return 0;
    const { width } = this.#acceleratorLayout.pixels;
    return width > 0 ? width + PADDING : 0;
  }

  override paint(painter: Painter): void {
    const { allocation: whole, acceleratorWidth } = this;
    if (whole.width < this.requisition.width + acceleratorWidth) {
      super.paint(painter);
      return;
    }
    this.allocation = insetBy(whole, { ...NO_BORDER, [this.isRtl ? "left" : "right"]: acceleratorWidth });
    super.paint(painter);
    this.allocation = whole;

    const layout = this.#acceleratorLayout;
    const x = this.isRtl ? whole.x + this.xpad : whole.x + whole.width - this.xpad - acceleratorWidth;
    const y = this.layoutOrigin.y + firstBaseline(this.layout) - firstBaseline(layout);
    painter.layout("accellabel", this.state, layout, { x, y });
  }
}

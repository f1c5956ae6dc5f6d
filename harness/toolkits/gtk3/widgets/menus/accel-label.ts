import type { Rect } from "../../../../base/geometry/rect.ts";
import { firstBaseline, type TextLayout } from "../../../../graphics/text/types.ts";
import { taggedAccelerator } from "../../../common/builder/accelerator-tag.ts";
import type { Accelerator } from "../../../common/keys/accelerator.ts";
import { acceleratorText } from "../../../common/keys/accelerator-text.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import { drawText, type PaintTarget } from "../../paint/index.ts";
import { Label } from "../basic/label.ts";
import { nodeText } from "../controls/node-text.ts";

const PADDING = 3;

/** A label with an accelerator at its far end, which it shows when it is given the room. */
export class AccelLabel extends Label {
  accelerator: Accelerator | undefined;
  readonly #node = new StyleNode("accelerator", [], this.node);

  override finish(): void {
    super.finish();
    const owner = this.context.objects.reference(this.props, "accel-widget");
    if (owner) this.accelerator = taggedAccelerator(owner.tags);
    // GTK gives this node no state but the direction.
    this.#node.state = STATE[`dir(${this.direction})`];
  }

  /** The room that the accelerator needs. It is no part of the measure: a menu adds it for all its items at once. */
  get acceleratorWidth(): number {
    const width = this.#acceleratorLayout?.pixels.width ?? 0;
    return width > 0 ? width + PADDING : 0;
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    super.drawContent(target, area);
    const { allocation, acceleratorWidth } = this;
    const layout = this.#acceleratorLayout;
    if (!layout || allocation.width < this.measure("horizontal").natural + acceleratorWidth) return;
    const x = allocation.x + (this.isRtl ? 0 : allocation.width - acceleratorWidth);
    const y = this.layoutOrigin.y + firstBaseline(this.layout) - firstBaseline(layout);
    drawText(target, this.context.styles.of(this.#node), layout, x, y);
  }

  get #acceleratorLayout(): TextLayout | undefined {
    if (!this.accelerator || !this.context.settings.flag("gtk-enable-accels", true)) return undefined;
    return nodeText(this, this.#node, { text: acceleratorText(this.accelerator) });
  }
}

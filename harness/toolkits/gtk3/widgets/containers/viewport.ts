import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { Bin } from "../bin.ts";
import { along, type Orientation, opposite } from "../measure.ts";
import { type Adjustment, adjustmentOf, type Scrollable, scrollOver, scrollPolicy } from "../scrollable.ts";
import { hasShadow } from "./shadow-type.ts";

export class Viewport extends Bin implements Scrollable {
  /** Whether it scrolls to the widget that gets the focus, as one that a scrolled window made does. */
  followsFocus = false;
  #adjustments: readonly [Adjustment, Adjustment] | undefined;

  setAdjustments(horizontal: Adjustment, vertical: Adjustment): void {
    this.#adjustments = [horizontal, vertical];
  }

  override receiveFirstFocus(): boolean {
    const focused = this.followsFocus ? this.firstFocusable : undefined;
    const view = this.box.contentBox;
    for (const [index, adjustment] of focused ? (this.#adjustments ?? []).entries() : []) {
      const orientation = index === 0 ? "horizontal" : "vertical";
      const { x, width } = along(orientation, focused?.allocation ?? view);
      const start = x - along(orientation, view).x + Math.trunc(adjustment.value);
      adjustment.value = Math.min(start, Math.max(adjustment.value, start + width - adjustment.pageSize));
      this.queueResize();
    }
    return super.receiveFirstFocus();
  }

  override get hasWindow(): boolean {
    return true;
  }

  protected override updateNodes(): void {
    this.node.setClass("frame", hasShadow(this.props, true));
  }

  protected override placeContent(area: Rect): void {
    this.#adjustments ??= [adjustmentOf(this, "hadjustment"), adjustmentOf(this, "vadjustment")];
    const [across, down] = this.#adjustments;
    const width = this.#contentLength("horizontal", area.height);
    // Right to left, the distance from the right end is what stays, once an offset that the scene gives has been taken.
    if (this.isRtl && (across.pageSize > 0 || across.value === 0))
      across.value += Math.max(width, area.width) - area.width - (across.upper - across.pageSize);
    scrollOver(across, width, area.width);
    scrollOver(down, this.#contentLength("vertical", area.width), area.height);
    this.child?.allocate(
      rect(area.x - Math.trunc(across.value), area.y - Math.trunc(down.value), across.upper, down.upper),
    );
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    target.canvas.clip(area, () => super.drawContent(target, area));
  }

  #contentLength(orientation: Orientation, viewAcross: number): number {
    const { child } = this;
    if (!child) return 0;
    const across = child.measure(opposite(orientation))[scrollPolicy(this, opposite(orientation))];
    return child.measure(orientation, Math.max(viewAcross, across))[scrollPolicy(this, orientation)];
  }
}

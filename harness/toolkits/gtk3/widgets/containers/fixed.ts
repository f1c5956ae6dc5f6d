import type { Rect } from "../../../../base/geometry/rect.ts";
import { grown, largestOf, type Measure, NOTHING, type Orientation } from "../measure.ts";
import { preferredSize } from "../preferred-size.ts";
import { type Adjustment, adjustmentOf, type Scrollable, scrollOver } from "../scrollable.ts";
import { Widget } from "../widget.ts";

export class Fixed extends Widget {
  override add(child: Widget): void {
    this.adopt(child);
  }

  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override get hasOuterBorderWidth(): boolean {
    return true;
  }

  protected override measureContent(orientation: Orientation): Measure {
    const name = orientation === "horizontal" ? "x" : "y";
    return largestOf(
      this.visibleChildren.map((child) => grown(child.measure(orientation), child.packing.int(name, 0))),
    );
  }

  protected override placeContent({ x, y }: Rect): void {
    for (const child of this.visibleChildren) {
      const { packing } = child;
      child.allocate({ ...preferredSize(child, "minimum"), x: x + packing.int("x", 0), y: y + packing.int("y", 0) });
    }
  }
}

const LAYOUT_SIDE = 100;

/** Fixed children on a sheet that scrolls. */
export class Layout extends Fixed implements Scrollable {
  #adjustments: readonly [Adjustment, Adjustment] | undefined;

  setAdjustments(horizontal: Adjustment, vertical: Adjustment): void {
    this.#adjustments = [horizontal, vertical];
  }

  override get hasWindow(): boolean {
    return true;
  }

  protected override get hasOuterBorderWidth(): boolean {
    return false;
  }

  protected override measureContent(): Measure {
    return NOTHING;
  }

  protected override placeContent(area: Rect): void {
    const [across, down] = this.#adjustments ?? [adjustmentOf(this, "hadjustment"), adjustmentOf(this, "vadjustment")];
    scrollOver(across, this.props.int("width", LAYOUT_SIDE), area.width);
    scrollOver(down, this.props.int("height", LAYOUT_SIDE), area.height);
    super.placeContent({ ...area, x: area.x - Math.trunc(across.value), y: area.y - Math.trunc(down.value) });
  }
}

import { inset, type Rect } from "../../../base/geometry/rect.ts";
import { grown, type Measure, NOTHING, type Orientation, withoutBaseline } from "./measure.ts";
import { Widget } from "./widget.ts";

/** A CSS box around one child. */
export class Bin extends Widget {
  #child: Widget | undefined;

  get child(): Widget | undefined {
    return this.#child;
  }

  /** GTK keeps the first child and warns of any other. */
  override add(child: Widget, _role?: string): void {
    if (!this.#child) this.setChild(child);
    else {
      const message = `a ${this.type} holds only one child, so GTK leaves this ${child.type} out`;
      this.context.report({ rule: "extra-child", severity: "warning", message, at: child.props.position("") });
    }
  }

  /** Replaces the child. */
  setChild<T extends Widget>(child: T): T {
    if (this.#child) this.release(this.#child);
    this.#child = this.adopt(child);
    return child;
  }

  override release(child: Widget): void {
    if (child === this.#child) this.#child = undefined;
    super.release(child);
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    return withoutBaseline(this.#child?.measure(orientation, forSize) ?? NOTHING);
  }

  protected override placeContent(area: Rect, _baseline?: number): void {
    this.#child?.allocate(area);
  }
}

/** A bin with no CSS box: only `border-width` lies around its child. */
export class PlainBin extends Bin {
  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const border = 2 * this.#innerBorderWidth;
    return grown(super.measureContent(orientation, forSize - border), border);
  }

  protected override placeContent(area: Rect, _baseline?: number): void {
    super.placeContent(inset(area, this.#innerBorderWidth));
  }

  get #innerBorderWidth(): number {
    return this.hasOuterBorderWidth ? 0 : this.borderWidth;
  }
}

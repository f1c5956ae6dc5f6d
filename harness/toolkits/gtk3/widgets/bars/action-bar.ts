import { Box } from "../basic/box.ts";
import { Bin } from "../bin.ts";
import { Revealer } from "../containers/revealer.ts";
import { grown, type Measure, type Orientation } from "../measure.ts";
import type { Widget } from "../widget.ts";

export class ActionBar extends Bin {
  readonly #row = this.setChild(
    this.create(Revealer, "GtkRevealer", { "reveal-child": true, "transition-type": "slide-up" }),
  ).setChild(this.create(Box, "GtkBox", { spacing: 6 }));

  override add(child: Widget, role?: string): void {
    this.#row.add(child, role);
  }

  /** GTK measures its plain width as that of any bin: with `border-width`, and without the CSS box. */
  protected override measureAllocation(orientation: Orientation, forSize: number): Measure {
    if (orientation === "vertical" || forSize >= 0) return super.measureAllocation(orientation, forSize);
    return grown(this.measureContent(orientation, forSize), 2 * this.borderWidth);
  }

  protected override get hasOuterBorderWidth(): boolean {
    return false;
  }
}

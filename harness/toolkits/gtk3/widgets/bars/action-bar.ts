import { Box } from "../basic/box.ts";
import { Bin } from "../bin.ts";
import { Revealer } from "../containers/revealer.ts";
import type { Widget } from "../widget.ts";

export class ActionBar extends Bin {
  readonly #row = this.setChild(
    this.create(Revealer, "GtkRevealer", { "reveal-child": true, "transition-type": "slide-up" }),
  ).setChild(this.create(Box, "GtkBox", { spacing: 6 }));

  override add(child: Widget, role?: string): void {
    this.#row.add(child, role);
  }

  protected override get hasOuterBorderWidth(): boolean {
    return false;
  }
}

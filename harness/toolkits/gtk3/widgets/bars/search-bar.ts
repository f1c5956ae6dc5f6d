import type { Rect } from "../../../../base/geometry/rect.ts";
import { shareSize } from "../../../common/widgets/size-group.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { Box } from "../basic/box.ts";
import { PlainBin } from "../bin.ts";
import { Revealer } from "../containers/revealer.ts";
import { drawFramed } from "../saved-style.ts";
import type { Widget } from "../widget.ts";
import type { WidgetLayout } from "../widget-layout.ts";
import type { Values } from "../widget-tree.ts";
import { closeButton } from "./close-button.ts";

export class SearchBar extends PlainBin {
  readonly #revealer = this.setChild(this.create(Revealer, "GtkRevealer", { hexpand: true }));
  readonly #row = this.#revealer.setChild(this.create(Box, "GtkBox", { "border-width": 6, spacing: 6 }));
  readonly #start = this.#column({ halign: "start", hexpand: true });
  readonly #center = this.#column({ halign: "center" });
  readonly #end = this.#column({ halign: "end", hexpand: true });

  override add(child: Widget): void {
    this.#center.add(child);
  }

  override finish(): void {
    const isOpen = this.props.flag("search-mode-enabled", false);
    this.#revealer.props.set("reveal-child", isOpen);
    this.#revealer.childVisible = isOpen;
    this.#end.pack(closeButton(this), { expand: true });
    shareSize<WidgetLayout>([this.#start, this.#end], "both");
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    drawFramed(target, this.style, area);
    super.drawContent(target, area);
  }

  #column(values: Values): Box {
    return this.#row.pack(this.create(Box, "GtkBox", { orientation: "vertical", ...values }));
  }
}

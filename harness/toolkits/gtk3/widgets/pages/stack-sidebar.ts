import { PlainBin } from "../bin.ts";
import { ListBox, ListBoxRow } from "../lists/list-box.ts";
import type { Widget } from "../widget.ts";
import { type Stack, stackOf } from "./stack.ts";

export class StackSidebar extends PlainBin {
  readonly #list = this.create(ListBox, "GtkListBox");
  readonly #rows = new Map<Widget | undefined, ListBoxRow>();
  #stack: Stack | undefined;

  override finish(): void {
    this.addClass("sidebar");
    this.setChild(this.make("GtkScrolledWindow", { "hscrollbar-policy": "never" })).add(this.#list);
    this.#stack = stackOf(this);
    for (const page of this.#stack?.children ?? []) {
      const title = page.packing.string("title");
      const row = this.create(ListBoxRow, "GtkListBoxRow", { visible: page.visible && title !== undefined });
      row.add(this.make("GtkLabel", { label: title ?? "", halign: "start", valign: "center" }));
      if (page.packing.flag("needs-attention", false)) row.addClass("needs-attention");
      this.#list.add(row);
      this.#rows.set(page, row);
    }
    const shown = [...this.#rows.values()].filter((row) => row.visible);
    for (const row of shown.slice(1)) this.#list.setHeader(row, this.make("GtkSeparator"));
  }

  protected override updateNodes(): void {
    const current = this.#rows.get(this.#stack?.current);
    for (const row of this.#rows.values()) row.props.set("selected", row === current);
  }
}

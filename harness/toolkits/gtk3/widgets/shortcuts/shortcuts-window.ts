import type { ObjectSpec } from "../../../../model/object-spec.ts";
import type { WidgetContext } from "../context.ts";
import type { Widget } from "../widget.ts";
import { type Values, withDefaults } from "../widget-tree.ts";
import { Window } from "../windows/window.ts";

/** It shows its first visible section. Its search, which is closed, only counts for its size. */
export class ShortcutsWindow extends Window {
  readonly #titles = this.make("GtkStack");
  readonly #pages = this.make("GtkStack", { expand: true });
  readonly #sections: Widget[] = [];

  constructor(context: WidgetContext, spec: ObjectSpec) {
    super(context, withDefaults(spec, { resizable: false, "type-hint": "dialog" }));
    const bar = this.make("GtkHeaderBar", { "show-close-button": true });
    const icon = this.make("GtkImage", { "icon-name": "edit-find-symbolic" });
    bar.add(this.#holding("GtkToggleButton", {}, icon).addClass("image-button"));
    bar.add(this.#titles, "title");
    this.setTitlebar(bar);
    const entry = this.make("GtkSearchEntry", { "placeholder-text": "Search Shortcuts", "width-chars": 40 });
    const search = this.#holding("GtkSearchBar", {}, entry);
    this.setChild(this.#holding("GtkBox", { orientation: "vertical" }, search, this.#pages));
    for (const page of [this.#results(), this.#noResults()]) this.#pages.add(page);
  }

  override add(section: Widget): void {
    this.#sections.push(section);
    this.#pages.add(section);
  }

  override finish(): void {
    const current = this.#sections.find(({ visible }) => visible);
    const hasChoice = this.#sections.length > 1;
    const name = this.make("GtkLabel", { label: (hasChoice && current?.props.string("title")) || "" });
    const choice = this.#holding("GtkBox", { spacing: 6 }, name, this.make("GtkArrow", { "arrow-type": "down" }));
    for (const label of ["Shortcuts", "Search Results"])
      this.#titles.add(this.make("GtkLabel", { label }).addClass("title"));
    this.#titles.add(this.#holding("GtkMenuButton", { relief: "none", sensitive: true }, choice));
    if (current) this.#pages.props.set("page", this.#pages.children.indexOf(current));
    this.#titles.props.set("page", current ? 2 * Number(hasChoice) : 1);
  }

  #holding(type: string, values: Values, ...children: Widget[]): Widget {
    const holder = this.make(type, values);
    for (const child of children) holder.add(child);
    return holder;
  }

  #results(): Widget {
    const values = { orientation: "vertical", halign: "center" };
    const lists = [0, 1].map(() => this.make("GtkBox", values));
    return this.#holding(
      "GtkScrolledWindow",
      {},
      this.#holding("GtkBox", { "border-width": 24, spacing: 24, ...values }, ...lists),
    );
  }

  #noResults(): Widget {
    const lines = [
      this.make("GtkImage", { "icon-name": "edit-find-symbolic", "pixel-size": 72 }),
      this.make("GtkLabel", { label: '<span size="x-large"><b>No Results Found</b></span>', "use-markup": true }),
      this.make("GtkLabel", { label: "Try a different search" }),
    ];
    for (const [row, { packing }] of lines.entries())
      packing.assign({ values: { "left-attach": 0, "top-attach": row } });
    const values = { "row-spacing": 12, margin: 12, expand: true, halign: "center", valign: "center" };
    return this.#holding("GtkGrid", values, ...lines).addClass("dim-label");
  }
}

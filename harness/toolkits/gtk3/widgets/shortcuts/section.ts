import { sum } from "../../../../base/geometry/numbers.ts";
import { type ObjectSpec, tag } from "../../../../model/object-spec.ts";
import { shareSize } from "../../../common/widgets/size-group.ts";
import { Box } from "../basic/box.ts";
import type { WidgetContext } from "../context.ts";
import { Stack } from "../pages/stack.ts";
import { StackSwitcher } from "../pages/stack-switcher.ts";
import type { Widget } from "../widget.ts";
import type { WidgetLayout } from "../widget-layout.ts";
import { withDefaults } from "../widget-tree.ts";
import { Shortcut } from "./shortcut.ts";

const SPACING = 22;

export class ShortcutsGroup extends Box {
  constructor(context: WidgetContext, spec: ObjectSpec) {
    super(context, withDefaults(spec, { orientation: "vertical", spacing: 10 }));
    const title = this.pack(this.make("GtkLabel", { label: this.props.string("title") ?? "", xalign: 0 }));
    title.addTags([tag("attributes", {}, [tag("attribute", { name: "weight", value: "bold" })])]);
  }
}

/** With their titles. */
function linesOf(groups: readonly Widget[]): number {
  return sum(groups.map((group) => (group.visible ? group.visibleChildren.length : 0)));
}

/** Fills columns of `most` lines. A page has two, so a last one that would stand alone is split as evenly as it can be. */
function columnsOf(groups: readonly Widget[], most: number): Widget[][] {
  const columns: Widget[][] = [];
  for (const group of groups) {
    const last = columns.at(-1);
    if (last && linesOf([...last, group]) <= most) last.push(group);
    else columns.push([group]);
  }
  const last = columns.at(-1);
  if (!last || columns.length % 2 === 0) return columns;
  const gap = (split: number): number => Math.abs(linesOf(last.slice(0, split)) - linesOf(last.slice(split)));
  let split = last.length;
  while (linesOf(last.slice(0, split - 1)) > 0 && gap(split - 1) <= gap(split)) split--;
  return [...columns, last.splice(split)];
}

/** Groups of shortcuts on numbered pages. */
export class ShortcutsSection extends Box {
  readonly #groups: Widget[] = [];
  readonly #pages = this.pack(this.create(Stack, "GtkStack", { vexpand: true }));
  readonly #footer = this.pack(this.create(Box, "GtkBox", { spacing: 20 }));
  readonly #switcher = this.create(StackSwitcher, "GtkStackSwitcher", { halign: "center", spacing: 12 });

  constructor(context: WidgetContext, spec: ObjectSpec) {
    super(context, withDefaults(spec, { orientation: "vertical", spacing: SPACING, "border-width": 24 }));
  }

  override add(group: Widget): void {
    this.#groups.push(group);
  }

  /** GtkBuilder sets `view-name` before there are any groups, so that hides none. */
  override finish(): void {
    const columns = columnsOf(this.#groups, this.props.int("max-height", 15)).map((groups) => this.#column(groups));
    for (let first = 0; first < columns.length; first += 2) {
      const page = this.create(Box, "GtkBox", { spacing: SPACING });
      for (const column of columns.slice(first, first + 2)) page.pack(column);
      page.packing.set("title", `${first / 2 + 1}`);
      this.#pages.add(page);
    }
    this.#footer.props.set("visible", columns.length > 2);
    this.#footer.add(Object.assign(this.#switcher, { stack: this.#pages, isLinked: false }), "center");
  }

  /** GTK makes the pages only once it shows the section. */
  override applyStyle(): void {
    if (!this.isMapped) for (const part of [this.#footer, ...this.#pages.children]) part.props.set("visible", false);
    for (const button of this.#switcher.children) button.addClass("circular");
  }

  #column(groups: readonly Widget[]): Widget {
    const column = this.create(Box, "GtkBox", { orientation: "vertical", spacing: SPACING });
    for (const group of groups) column.pack(group);
    const lines = column.visibleChildren.flatMap((group) =>
      group.visibleChildren.filter((line) => line instanceof Shortcut),
    );
    for (const part of ["keys", "titles"] as const)
      shareSize<WidgetLayout>(
        lines.map((line) => line[part]),
        "horizontal",
      );
    return column;
  }
}

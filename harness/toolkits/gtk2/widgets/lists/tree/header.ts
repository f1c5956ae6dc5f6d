import type { Size } from "../../../../../base/geometry/rect.ts";
import type { Properties } from "../../../../common/builder/properties.ts";
import type { Arrow as ArrowType } from "../../../paint/enums.ts";
import { Alignment } from "../../basic/alignment.ts";
import { Box } from "../../basic/box.ts";
import { Button } from "../../basic/button.ts";
import { Arrow } from "../../controls/arrow.ts";
import { Label } from "../../text/label.ts";
import type { Widget } from "../../widget.ts";
import type { ScrollingView } from "../scrolling-view.ts";

const SORT_ORDERS = ["ascending", "descending"] as const;

/** GTK never measures the titles of a view that has no model. */
class UnmeasuredLabel extends Label {
  protected override measure(): Size {
    return { width: 0, height: 0 };
  }
}

/** The button at the top of a column, with its title and its sort mark. */
export class Header {
  readonly button: Button;
  readonly #arrow: Arrow;
  readonly #column: Properties;
  /** A column that sorts when clicked keeps room for the mark, and shows none until then. */
  readonly #sortsOnClick: boolean;

  constructor(view: ScrollingView, column: Properties) {
    const hasSortColumn = column.int("sort-column-id", -1) >= 0;
    this.#column = column;
    this.#sortsOnClick = hasSortColumn && view.model?.isSortable === true;
    const clickWord = column.names.findLast(
      (name) => name === "clickable" || (hasSortColumn && name === "sort-column-id"),
    );
    const isClickable = clickWord === "sort-column-id" || column.flag("clickable", false);
    this.button = view.create(Button, "GtkButton", {
      visible: column.flag("visible", true),
      "can-focus": isClickable || column.flag("reorderable", false),
    });
    this.#arrow = view.create(Arrow, "GtkArrow", { "shadow-type": "in", visible: this.isSorted || this.#sortsOnClick });
    this.#fill(view);
  }

  get isSorted(): boolean {
    return !this.#sortsOnClick && this.#column.flag("sort-indicator", false);
  }

  #fill(view: ScrollingView): void {
    const column = this.#column;
    const xalign = column.float("alignment", 0);
    const title = { label: column.string("title") ?? "", "use-underline": true };
    const aligned = view.create(Alignment, "GtkAlignment", { xalign, xscale: 0, yscale: 0 });
    aligned.setChild(
      view.context.objects.widget(column, "widget") ??
        view.create(view.model ? Label : UnmeasuredLabel, "GtkLabel", title),
    );
    const box = this.button.setChild(view.create(Box, "GtkHBox", { spacing: 2 }));
    box.adopt(this.#arrow, { packing: { expand: false, "pack-type": xalign <= 0.5 ? "end" : "start" } });
    box.adopt(aligned);
  }

  /** Which way the mark points depends on a setting. */
  pointArrow(view: Widget): void {
    this.#arrow.props.set("arrow-type", this.isSorted ? this.#direction(view) : "none");
  }

  #direction({ style }: Widget): ArrowType {
    const ascending = this.#column.choice("sort-order", SORT_ORDERS, "ascending") === "ascending";
    return ascending === style.settings.flag("gtk-alternative-sort-arrows") ? "up" : "down";
  }
}

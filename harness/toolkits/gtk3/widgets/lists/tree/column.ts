import type { ObjectSpec } from "../../../../../model/object-spec.ts";
import { Properties } from "../../../../common/builder/properties.ts";
import type { Model } from "../../../../common/lists/model.ts";
import { Box } from "../../basic/box.ts";
import type { Widget } from "../../widget.ts";
import { CellArea, NO_SLOTS, type Slots } from "../cells/cell-area.ts";

const TITLE_SPACING = 2;

/** A tree view's column, with its header button. */
export class Column {
  readonly id: string | undefined;
  readonly props: Properties;
  readonly cells: CellArea;
  readonly button: Widget;
  /** What its cells need, and what lies around them: separators, expanders and indentation. */
  slots: Slots = NO_SLOTS;
  padding = 0;
  /** From the left of all columns. */
  x = 0;
  width = 0;
  readonly #view: Widget;
  /** The unseen arrow of a column that could be sorted. */
  #spareArrow: Widget | undefined;

  constructor(view: Widget, spec: ObjectSpec) {
    this.#view = view;
    this.id = spec.id;
    this.props = new Properties(spec.type, spec.properties, spec.at);
    this.cells = new CellArea(view);
    this.cells.spacing = this.props.int("spacing", 0);
    this.cells.addReferred(this.props);
    for (const child of spec.children) this.cells.add(child);
    this.button = view.make("GtkButton", {
      visible: this.visible,
      "can-focus": this.#isClickable,
    });
  }

  get visible(): boolean {
    return this.props.flag("visible", true);
  }

  /** Fills the header. A column that could be sorted keeps room for the arrow, and nothing is sorted at first. */
  finish(model: Model | undefined): void {
    const [view, { props }] = [this.#view, this];
    this.cells.model = model;
    const xalign = props.float("alignment", 0);
    const isSortable = props.int("sort-column-id", -1) >= 0 && model?.isSortable === true;
    const hasIndicator = props.flag("sort-indicator", false);
    const isSorted = hasIndicator && !isSortable;
    const isDescending = props.choice("sort-order", ["ascending", "descending"], "ascending") === "descending";
    const pointsUp = isSorted && isDescending !== view.context.settings.flag("gtk-alternative-sort-arrows", false);
    const arrow = view.make("GtkImage", {
      visible: hasIndicator,
      "icon-name": `pan-${pointsUp ? "up" : "down"}-symbolic`,
      opacity: Number(isSorted),
    });
    if (isSortable) this.#spareArrow = arrow;
    const title = view.make("GtkAlignment", { xalign, xscale: 0, yscale: 0 });
    title.add(
      view.context.objects.widget(props, "widget") ??
        view.make("GtkLabel", { label: props.string("title") ?? "", "use-underline": true }),
    );
    const box = view.create(Box, "GtkBox", { spacing: TITLE_SPACING });
    for (const part of xalign <= 0.5 ? [title, arrow] : [arrow, title]) box.pack(part, { expand: part === title });
    this.button.add(box);
  }

  /** Only once the view is on the screen does GTK make room for that arrow, and hide the button of an unseen header. */
  realize(): void {
    this.#spareArrow?.props.set("visible", true);
    this.button.props.set("visible", this.visible && this.#showsHeader);
    this.#spareArrow?.queueResize();
  }

  get neededWidth(): number {
    const [fixed, least, most] = [
      this.props.int("fixed-width", -1),
      this.props.int("min-width", -1),
      this.props.int("max-width", -1),
    ];
    const header = this.#showsHeader ? this.button.measure("horizontal").minimum : 0;
    const width = Math.max(least, fixed < 0 ? Math.max(this.slots.total.minimum + this.padding, header) : fixed);
    return most < 0 ? width : Math.min(width, most);
  }

  get #showsHeader(): boolean {
    return this.#view.props.flag("headers-visible", true);
  }

  get #isClickable(): boolean {
    const { props } = this;
    return props.flag("clickable", props.int("sort-column-id", -1) >= 0) || props.flag("reorderable", false);
  }
}

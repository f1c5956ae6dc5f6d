import { div, half, largest, sum } from "../../../../../base/geometry/numbers.ts";
import { asOpened, type Line, sampleLine, topToBottom } from "../../../../common/lists/lines.ts";
import type { Marks } from "../../../../common/lists/marks.ts";
import type { Model } from "../../../../common/lists/model.ts";
import { savedStyle, withClass } from "../../saved-style.ts";
import type { Widget } from "../../widget.ts";
import { NO_SLOTS } from "../cells/cell-area.ts";
import type { Column } from "./column.ts";

const GRID_LINES = ["none", "horizontal", "vertical", "both"] as const;
const CELL = { classes: ["cell"] };

export interface TreeParts {
  readonly view: Widget;
  readonly model: Model | undefined;
  readonly marks: Marks;
  /** The visible ones, from the start. */
  readonly columns: readonly Column[];
  /** Undefined for a list. */
  readonly expanderColumn: Column | undefined;
  readonly topLevel: readonly Line[];
}

/** The heights of a tree view's rows and the widths of its columns. */
export class Sheet {
  readonly parts: TreeParts;
  readonly rows: readonly { readonly line: Line; readonly y: number; readonly height: number }[];
  readonly height: number;

  constructor(parts: TreeParts) {
    this.parts = parts;
    for (const column of parts.columns) Object.assign(column, { slots: NO_SLOTS, padding: 0 });
    const sample = parts.view.props.flag("fixed-height-mode", false) ? sampleLine(parts.topLevel) : undefined;
    const heights = new Map((sample ? [sample] : asOpened(parts.topLevel)).map((line) => [line, this.#measure(line)]));
    let bottom = 0;
    this.rows = topToBottom(parts.topLevel).map((line) => {
      const height = heights.get(sample ?? line) || this.expanderSlot;
      bottom += height;
      return { line, y: bottom - height, height };
    });
    this.height = bottom;
  }

  setting(name: string): number {
    return this.parts.view.style.widget.number(`GtkTreeView-${name}`);
  }

  /** The room for one level's expanders. */
  get expanderSlot(): number {
    return this.setting("expander-size") + half(this.setting("horizontal-separator"));
  }

  get showsExpanders(): boolean {
    return this.parts.view.props.flag("show-expanders", true);
  }

  /** `separators` is a property of ours, for what a program decides with a function. */
  isSeparator({ row }: Line): boolean {
    return (this.parts.view.props.string("separators") ?? "").split("|").includes(row.path);
  }

  hasGridLines(direction: "horizontal" | "vertical"): boolean {
    return [direction, "both"].includes(this.parts.view.props.choice("enable-grid-lines", GRID_LINES, "none"));
  }

  gridLineWidth(direction: "horizontal" | "vertical"): number {
    return this.hasGridLines(direction) ? this.setting("grid-line-width") : 0;
  }

  /** What lies before a row's cells in the column that has the expanders. */
  indent({ depth }: Line, column: Column): number {
    if (column !== this.parts.expanderColumn) return 0;
    return (
      (depth - 1) * this.parts.view.props.int("level-indentation", 0) +
      (this.showsExpanders ? depth * this.expanderSlot : 0)
    );
  }

  get neededWidth(): number {
    return sum(this.parts.columns.map((column) => column.neededWidth));
  }

  /** Of the columns as they are placed. */
  get width(): number {
    return sum(this.parts.columns.map(({ width }) => width));
  }

  /** The columns that expand share `spare` pixels, and the last one takes what is still left of `width`. */
  placeColumns(width: number, spare: number): void {
    const { columns, view } = this.parts;
    const ordered = view.isRtl ? columns.toReversed() : columns;
    const expanding = ordered.filter(({ props }) => props.flag("expand", false));
    const share = div(spare, expanding.length);
    const rest = Math.max(0, width - this.neededWidth - (expanding.length > 0 ? spare : 0));
    let x = 0;
    for (const column of ordered) {
      const own = column === expanding.at(-1) ? spare - share * (expanding.length - 1) : share;
      const extra = (expanding.includes(column) ? own : 0) + (column === columns.at(-1) ? rest : 0);
      Object.assign(column, { x, width: column.neededWidth + extra });
      x += column.width;
    }
  }

  /** A row's height. The columns widen for it, and its text wraps at the width that they have so far. */
  #measure(line: Line): number {
    const { columns } = this.parts;
    const gridLine = this.gridLineWidth("vertical");
    const heights = columns.map((column) => {
      const padding = this.setting("horizontal-separator") + this.indent(line, column) + gridLine;
      column.padding = Math.max(column.padding, padding);
      column.slots = column.cells.widths([line.row], CELL, column.slots);
      const { total } = column.cells.heights([line.row], CELL, column.slots, column.slots.total.minimum);
      return Math.max(total.minimum + this.setting("vertical-separator"), this.expanderSlot);
    });
    const separator = this.isSeparator(line) && savedStyle(this.parts.view, withClass(CELL, "separator"));
    return (
      (separator ? Math.max(1, Math.floor(separator.get("min-height"))) : largest(heights)) +
      this.gridLineWidth("horizontal")
    );
  }
}

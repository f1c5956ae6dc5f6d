import type { Rect } from "../../../../base/geometry/rect.ts";
import type { ChildSpec } from "../../../../model/object-spec.ts";
import { modelOf, type Row } from "../../../common/lists/model.ts";
import { isCellRenderer } from "../../../common/lists/renderer.ts";
import { STATE } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import type { Measure, Orientation, RequestMode } from "../measure.ts";
import { rgbaProperty } from "../rgba-property.ts";
import { Widget } from "../widget.ts";
import { CellArea, type CellRow } from "./cells/cell-area.ts";

function withDescendants(rows: readonly Row[]): Row[] {
  return rows.flatMap((row) => [row, ...withDescendants(row.children)]);
}

/** Shows one row of a model, as the face of a combo box does. */
export class CellView extends Widget {
  readonly cells = new CellArea(this);
  row: Row | undefined;
  /** The widget whose states it shows as its own. */
  follows: Widget | undefined;

  #hasCell = false;

  /** Of the cells that GtkBuilder gives a cell view, GTK shows only the first. */
  override addObject(child: ChildSpec): void {
    if (!this.#hasCell) this.cells.add(child);
    this.#hasCell ||= isCellRenderer(child);
  }

  override finish(): void {
    this.cells.addReferred(this.props);
    this.cells.model ??= modelOf(this);
  }

  protected override get ownStates(): number {
    return this.follows?.state ?? 0;
  }

  protected override chooseRequestMode(): RequestMode {
    return "height-for-width";
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const widths = this.cells.widths(this.#measured, {});
    if (orientation === "horizontal") return widths.total;
    return this.cells.heights(this.#measured, {}, widths, forSize < 0 ? widths.total.minimum : forSize).total;
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    const { cells, row, props } = this;
    const color = rgbaProperty(
      props,
      props.names.findLast((name) => /^background(-rgba|-gdk)?$/.test(name)) ?? "background",
    );
    if (color) target.canvas.fillRect(area, color);
    if (cells.model && !row) return;
    const look = { hovered: (this.state & STATE.hover) !== 0 };
    cells.draw(target, row, {
      area,
      background: area,
      slots: cells.widths(this.#measured, {}),
      length: area.width,
      look,
      variant: {},
    });
  }

  get #measured(): CellRow[] {
    return this.props.flag("fit-model", false) ? withDescendants(this.cells.model?.rows ?? []) : [this.row];
  }
}

import type { Color } from "../../../../base/color/color.ts";
import { div, largest, sum } from "../../../../base/geometry/numbers.ts";
import { mirror, rect, type Size } from "../../../../base/geometry/rect.ts";
import type { ChildSpec } from "../../../../model/object-spec.ts";
import { type Model, modelOf, type Row } from "../../../common/lists/model.ts";
import { bindingsOf, isCellRenderer } from "../../../common/lists/renderer.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../widget.ts";
import type { Cell } from "./cells/cell.ts";
import { CellRenderer } from "./cells/renderer.ts";

/** Shows one row of a model, as the face of a combo box does. */
export class CellView extends Widget {
  readonly renderers: CellRenderer[] = [];
  model: Model | undefined;
  row: Row | undefined;
  /** A combo box that looks like a list has its `base` colour put behind the cells. */
  backdrop: (() => Color) | undefined;

  override addObject(child: ChildSpec): void {
    if (isCellRenderer(child)) this.renderers.push(new CellRenderer(child.object, { bindings: bindingsOf(child) }));
  }

  override finish(): void {
    this.model = modelOf(this);
  }

  #cells(row: Row | undefined): { renderer: CellRenderer; cell: Cell }[] {
    return this.renderers
      .map((renderer) => ({ renderer, cell: renderer.cell(this, this.model, row) }))
      .filter(({ cell }) => cell.visible);
  }

  sizeOf(row: Row | undefined): Size {
    const sizes = this.#cells(row).map(({ cell }) => cell.size);
    return { width: sum(sizes.map(({ width }) => width)), height: largest(sizes.map(({ height }) => height)) };
  }

  protected override measure(): Size {
    return this.sizeOf(this.row);
  }

  override paint(painter: Painter): void {
    const box = this.allocation;
    const color = this.backdrop?.() ?? this.props.color("background") ?? this.props.color("background-gdk");
    if (color) painter.draw((canvas) => canvas.fillRect(box, color));
    if (this.model && !this.row) return;
    const cells = this.#cells(this.row);
    const spare = Math.max(0, box.width - this.requisition.width);
    const share = div(spare, cells.filter(({ renderer }) => renderer.expand).length);
    let x = box.x;
    for (const { renderer, cell } of cells) {
      const slot = rect(x, box.y, cell.size.width + (renderer.expand ? share : 0), box.height);
      const area = this.isRtl ? mirror(slot, box) : slot;
      cell.paint(painter, { area, background: area }, { hovered: this.state === "prelight" });
      x += slot.width;
    }
  }
}

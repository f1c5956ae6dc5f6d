import { largest } from "../../../../../base/geometry/numbers.ts";
import { inset, intersect, isEmpty, type Rect, rect, type Size, translate } from "../../../../../base/geometry/rect.ts";
import type { ChildSpec } from "../../../../../model/object-spec.ts";
import type { Row } from "../../../../common/lists/model.ts";
import { bindingsOf, isCellRenderer } from "../../../../common/lists/renderer.ts";
import { ORIENTATIONS } from "../../../paint/enums.ts";
import type { Painter } from "../../../paint/painter.ts";
import { CellRenderer } from "../cells/renderer.ts";
import { ScrollingView } from "../scrolling-view.ts";
import { captionRenderer, ItemCells, type ItemShape, pictureRenderer } from "./item-cells.ts";
import { breakRows, type GridSettings } from "./item-grid.ts";

/** The default margin, padding, and spacing of rows and columns. */
const USUAL_GAP = 6;

interface Item {
  readonly row: Row;
  /** From the top left of the content. */
  readonly box: Rect;
  readonly cellHeights: readonly number[];
}

interface Sizing {
  readonly cells: ItemCells;
  readonly columnWidth: number;
  readonly widths: readonly { readonly row: Row; readonly width: number }[];
}

export class IconView extends ScrollingView {
  readonly #renderers: CellRenderer[] = [];
  #measured: Sizing | undefined;
  #items: Item[] = [];
  /** The view learns its size only by being placed, and then asks for that much. */
  #content: Size = { width: 0, height: 0 };

  override addObject(child: ChildSpec): void {
    if (isCellRenderer(child)) this.#renderers.push(new CellRenderer(child.object, { bindings: bindingsOf(child) }));
  }

  get #shape(): ItemShape {
    const { props } = this;
    const orientation = props.choice(
      "item-orientation",
      ORIENTATIONS,
      props.choice("orientation", ORIENTATIONS, "vertical"),
    );
    return {
      isUpright: orientation === "vertical",
      padding: props.int("item-padding", USUAL_GAP),
      spacing: props.int("spacing", 0),
    };
  }

  /** With `itemWidth`, a caption under or beside a picture wraps to fit in it. */
  #cellsFor(itemWidth?: number): ItemCells {
    const shape = this.#shape;
    const picture = pictureRenderer(this, shape);
    let captionWidth = -1;
    if (picture && itemWidth !== undefined) {
      const beside = shape.isUpright
        ? 0
        : picture.cell(this, this.model, this.model?.rows[0]).size.width + shape.spacing;
      captionWidth = Math.max(-1, itemWidth - beside - 2 * shape.padding);
    }
    return new ItemCells(this, [picture, ...this.#renderers, captionRenderer(this, shape, captionWidth)], shape);
  }

  #measureItems(): Sizing {
    const given = this.props.int("item-width", -1);
    const cells = this.#cellsFor(given > 0 ? given : undefined);
    const widths = (this.model?.rows ?? []).map((row) => ({ row, width: cells.width(row) }));
    if (given > 0) return { cells, columnWidth: given, widths };
    const columnWidth = largest(widths.map(({ width }) => width));
    return { cells: this.#cellsFor(columnWidth), columnWidth, widths };
  }

  get #sizing(): Sizing {
    this.#measured ??= this.#measureItems();
    return this.#measured;
  }

  #grid(room: number): GridSettings {
    const { props } = this;
    return {
      margin: props.int("margin", USUAL_GAP),
      columnSpacing: props.int("column-spacing", USUAL_GAP),
      columns: props.int("columns", -1),
      ring: this.style.number("focus-line-width"),
      columnWidth: this.#sizing.columnWidth,
      room,
      isRtl: this.isRtl,
    };
  }

  /** Places the items, and returns the size that they cover. */
  #arrange(room: number): Size {
    const { cells, widths } = this.#sizing;
    const grid = this.#grid(room);
    const rows = breakRows(widths, grid);
    let top = grid.margin;
    this.#items = rows.flatMap(({ slots }) => {
      const cellHeights = cells.cellHeights(slots.map(({ item }) => item.row));
      const [y, height] = [top + grid.ring, cells.height(cellHeights)];
      top = y + height + grid.ring + this.props.int("row-spacing", USUAL_GAP);
      return slots.map(({ item, x, width }) => ({ row: item.row, box: rect(x, y, width, height), cellHeights }));
    });
    return { width: largest(rows.map(({ reach }) => reach)), height: top + grid.margin };
  }

  protected override measure(): Size {
    return this.#content;
  }

  protected override place(box: Rect): void {
    const before = this.#content;
    if (this.model) this.#content = this.#arrange(box.width);
    this.position.resize(this.#content, box);
    if (before.width !== this.#content.width || before.height !== this.#content.height) this.queueResize();
  }

  #paintItem(painter: Painter, { row, box, cellHeights }: Item): void {
    const selected = this.marks.has("selected", row.path);
    if (selected) painter.flatBox("icon_view_item", "selected", "none", box);
    const cells = this.#sizing.cells.place(row, box, cellHeights);
    for (const { cell, area } of cells) cell.paint(painter, { area, background: area }, { selected });
    if (!this.hasFocus || !this.marks.has("cursor", row.path)) return;
    const ringed = cells.find(({ cell }) => cell.takesFocus)?.bounds ?? box;
    painter.focus("icon_view", "normal", inset(ringed, -this.style.number("focus-line-width")));
  }

  override paint(painter: Painter): void {
    const { x, y } = this.position.contentBehind(this.allocation);
    painter.inWindow(this.allocation, this.style.base(this.state), (inside) => {
      for (const item of this.#items) {
        const box = translate(item.box, x, y);
        if (!isEmpty(intersect(box, inside.area))) this.#paintItem(inside, { ...item, box });
      }
    });
  }
}

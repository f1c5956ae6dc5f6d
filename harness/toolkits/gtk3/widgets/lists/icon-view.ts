import { clamp, div, sum } from "../../../../base/geometry/numbers.ts";
import { inset, intersect, isEmpty, mirror, type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import { type ChildSpec, objectSpec } from "../../../../model/object-spec.ts";
import { Marks } from "../../../common/lists/marks.ts";
import { modelOf, type Row } from "../../../common/lists/model.ts";
import { STATE } from "../../css/node.ts";
import { drawBackground, type PaintTarget } from "../../paint/index.ts";
import {
  type Extent,
  exactly,
  extentOf,
  grown,
  type Measure,
  ORIENTATIONS,
  type Orientation,
  type RequestMode,
} from "../measure.ts";
import { drawFramed, savedStyle } from "../saved-style.ts";
import { ScrollingView } from "../scrolling-view.ts";
import { CellArea, type Slots } from "./cells/cell-area.ts";
import { CellRenderer } from "./cells/renderer.ts";

const USUAL_GAP = 6;
const NARROWEST_TEXT = 50;

interface Item {
  readonly row: Row;
  /** Within its padding, from the corner of all items. */
  readonly area: Rect;
  readonly slots: Slots;
}

export class IconView extends ScrollingView {
  readonly #cells = new CellArea(this);
  readonly #marks = new Marks(this.tags);
  #items: readonly Item[] = [];
  /** An icon view's `margin` lies inside it, unlike that of other widgets. */
  #margin = 0;

  override addObject(child: ChildSpec): void {
    this.#cells.add(child);
  }

  override finish(): void {
    this.#cells.addReferred(this.props);
    this.#cells.model = modelOf(this);
    this.#cells.orientation = this.props.choice("item-orientation", ORIENTATIONS, "vertical");
    this.#margin = this.#gap("margin");
    this.props.delete("margin");
  }

  /** Makes the cells for `pixbuf-column` and `text-column`. The text's width follows from the first item's picture. */
  override applyStyle(): void {
    const [cells, { props }] = [this.#cells, this];
    const isUpright = cells.orientation === "vertical";
    const [pixbuf, markup, text] = ["pixbuf", "markup", "text"].map((name) => props.int(`${name}-column`, -1)) as [
      number,
      number,
      number,
    ];
    const alignment = isUpright ? { xalign: 0.5, yalign: 1 } : { xalign: 0, yalign: 0 };
    const picture =
      pixbuf < 0
        ? undefined
        : new CellRenderer(objectSpec("GtkCellRendererPixbuf", alignment), { bindings: { pixbuf } });
    if (picture) cells.pack(picture);
    if (markup < 0 && text < 0) return;
    const width = this.#textWidth(picture?.cell(this, cells.model, this.#rows[0]).width({}).minimum);
    const values = {
      ...(isUpright ? { alignment: "center", xalign: 0.5, yalign: 0 } : { alignment: "left" }),
      "wrap-mode": "word-char",
      "wrap-width": width,
      width,
    };
    cells.pack(
      new CellRenderer(objectSpec("GtkCellRendererText", values), { bindings: markup < 0 ? { text } : { markup } }),
      "end",
    );
  }

  protected override chooseRequestMode(): RequestMode {
    return "height-for-width";
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const count = this.#rows.length;
    if (count === 0) return exactly(2 * this.#margin);
    const fixed = this.props.int("columns", -1);
    const isWidth = orientation === "horizontal";
    const fit = isWidth || forSize < 0 ? undefined : this.#fit(forSize);
    const across = isWidth ? this.#rowsIn(forSize) : (fit?.columns ?? fixed);
    const open = isWidth && fixed > 0 ? exactly(fixed) : { minimum: 1, natural: count };
    const counts = across > 0 ? exactly(Math.ceil(count / across)) : open;
    if (isWidth) return this.#span(this.#itemWidth, counts, "column-spacing");
    return this.#span(this.#itemHeight(fit?.width), counts, "row-spacing");
  }

  protected override placeContent(area: Rect): void {
    const [cells, rows] = [this.#cells, this.#rows];
    const [margin, padding] = [this.#margin, this.#gap("item-padding")];
    const { columns, width } = this.#fit(area.width);
    const pitch = width + 2 * padding + this.#gap("column-spacing");
    const whole = rect(
      0,
      0,
      Math.max(area.width, rows.length > 0 ? 2 * margin + columns * pitch - this.#gap("column-spacing") : 0),
      0,
    );
    const widths = cells.widths(rows, {});
    const lineHeights: number[] = [];
    this.#items = Array.from({ length: Math.ceil(rows.length / columns) }, (_, line) =>
      rows.slice(line * columns, (line + 1) * columns),
    ).flatMap((line) => {
      const heights = cells.heights(line, {}, widths, width);
      const y = margin + padding + sum(lineHeights);
      lineHeights.push(heights.total.minimum + 2 * padding + this.#gap("row-spacing"));
      return line.map((row, column) => {
        const box = rect(margin + padding + column * pitch, y, width, heights.total.minimum);
        return {
          row,
          area: this.isRtl ? mirror(box, whole) : box,
          slots: cells.orientation === "vertical" ? heights : widths,
        };
      });
    });
    const height = rows.length > 0 ? 2 * margin + sum(lineHeights) - this.#gap("row-spacing") : 0;
    this.position.resize({ width: whole.width, height }, area, this.isRtl);
  }

  protected override drawContent(target: PaintTarget, view: Rect): void {
    // From right to left the scrollbar starts at its end, but GTK leaves the items where they are.
    const { x, y } = this.isRtl ? view : this.position.contentBehind(view);
    drawBackground(target, this.style, view);
    for (const item of this.#items) {
      const area = translate(item.area, x, y);
      const padded = inset(area, -this.#gap("item-padding"));
      if (!isEmpty(area) && !isEmpty(intersect(padded, view)))
        target.canvas.clip(padded, () => this.#drawItem(target, { ...item, area }, padded));
    }
  }

  #drawItem(target: PaintTarget, { row, area, slots }: Item, padded: Rect): void {
    const marks = this.#marks;
    const look = {
      selected: marks.has("selected", row.path),
      hovered: marks.has("hovered", row.path),
      cursor: marks.has("cursor", row.path),
    };
    const state =
      (this.state & ~(STATE.selected | STATE.hover)) |
      (look.selected ? STATE.selected : 0) |
      (look.hovered ? STATE.hover : 0);
    const variant = { classes: ["cell"], state };
    const length = this.#cells.orientation === "vertical" ? area.height : area.width;
    drawFramed(target, savedStyle(this, variant), padded);
    this.#cells.draw(target, row, { area, background: area, slots, length, look, variant, outlined: true });
  }

  get #rows(): readonly Row[] {
    return this.#cells.model?.rows ?? [];
  }

  #gap(name: "margin" | "item-padding" | "row-spacing" | "column-spacing"): number {
    return Math.max(0, this.props.int(name, USUAL_GAP));
  }

  #textWidth(picture: number | undefined): number {
    const given = this.props.int("item-width", -1);
    const beside = this.#cells.orientation === "vertical" ? 0 : (picture ?? 0);
    const width =
      given < 0 ? Math.max(2 * (picture ?? 0), NARROWEST_TEXT) : given - beside - 4 * this.#gap("item-padding");
    return picture === undefined ? width : Math.max(2 * width, NARROWEST_TEXT);
  }

  /** With its padding. */
  get #itemWidth(): Extent {
    const { total } = this.#cells.widths(this.#rows, {});
    const given = this.props.int("item-width", -1);
    const own = given < 0 ? total : exactly(Math.max(total.minimum, given));
    return extentOf((kind) => Math.max(1, own[kind] + 2 * this.#gap("item-padding")));
  }

  /** GTK takes the padding off `width` a second time, so it asks for room for lines of text that it will not wrap. */
  #itemHeight(width = 0): Extent {
    const [widths, padding] = [this.#cells.widths(this.#rows, {}), 2 * this.#gap("item-padding")];
    return grown(
      this.#cells.heights(this.#rows, {}, widths, width > padding ? width - padding : widths.total.minimum).total,
      padding,
    );
  }

  /** How many rows of items a height holds, or 0 if the height is not known. */
  #rowsIn(height: number): number {
    const [fixed, spacing] = [this.props.int("columns", -1), this.#gap("row-spacing")];
    if (height < 0) return 0;
    if (fixed > 0) return Math.ceil(this.#rows.length / fixed);
    return Math.max(1, div(height - 2 * this.#margin + spacing, this.#itemHeight().natural + spacing));
  }

  #span(item: Extent, counts: Extent, spacing: "row-spacing" | "column-spacing"): Extent {
    return extentOf((kind) => counts[kind] * (item[kind] + this.#gap(spacing)) - this.#gap(spacing) + 2 * this.#margin);
  }

  /** As many columns as fit, and the width of an item within its padding. */
  #fit(viewWidth: number): { columns: number; width: number } {
    const spacing = this.#gap("column-spacing");
    const { minimum, natural } = grown(this.#itemWidth, spacing);
    const room = viewWidth - 2 * this.#margin + spacing;
    const fixed = this.props.int("columns", -1);
    const columns = fixed > 0 ? fixed : Math.max(1, div(room, minimum));
    return { columns, width: clamp(div(room, columns), minimum, natural) - spacing - 2 * this.#gap("item-padding") };
  }
}

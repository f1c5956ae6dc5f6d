import { half, largest, sum } from "../../../../../base/geometry/numbers.ts";
import { type Border, enclose, insetBy, isEmpty, mirror, type Rect } from "../../../../../base/geometry/rect.ts";
import type { ChildSpec, ObjectSpec } from "../../../../../model/object-spec.ts";
import { Properties } from "../../../../common/builder/properties.ts";
import type { Model, Row } from "../../../../common/lists/model.ts";
import { bindingsOf, isCellRenderer } from "../../../../common/lists/renderer.ts";
import { drawOutline, type PaintTarget } from "../../../paint/index.ts";
import { roundedSides } from "../../css-box.ts";
import {
  along,
  bothSides,
  type Extent,
  evenShare,
  exactly,
  extentOf,
  grown,
  largestOf,
  NOTHING,
  type Orientation,
  totalOf,
  towardsNatural,
} from "../../measure.ts";
import { savedStyle, type Variant } from "../../saved-style.ts";
import type { Widget } from "../../widget.ts";
import { type Cell, type RowLook, rowState } from "./cell.ts";
import { CellRenderer } from "./renderer.ts";

/** A row of a model, or none for cells whose properties are all given outright. */
export type CellRow = Row | undefined;

/** The room that each renderer needs along one axis for some rows, and that all need together. */
export interface Slots {
  readonly each: readonly Extent[];
  readonly total: Extent;
}

export const NO_SLOTS: Slots = { each: [], total: NOTHING };

export interface RowPlace {
  readonly area: Rect;
  readonly background: Rect;
  /** Along the area's orientation: what the cells need, and the length that they share. */
  readonly slots: Slots;
  readonly length: number;
  readonly look: RowLook;
  /** The part of the view that holds the cells. Each cell has its padding. */
  readonly variant: Variant;
  readonly outlined?: boolean;
}

/** Cell renderers side by side or above each other. Each keeps the same room in all rows. */
export class CellArea {
  model: Model | undefined;
  orientation: Orientation = "horizontal";
  spacing = 0;
  readonly #view: Widget;
  readonly #packed = { start: [] as CellRenderer[], end: [] as CellRenderer[] };

  constructor(view: Widget) {
    this.#view = view;
  }

  pack(renderer: CellRenderer, end: "start" | "end" = "start"): void {
    this.#packed[end].push(renderer);
  }

  /** Takes a child of the scene, if it is a cell renderer. */
  add(child: ChildSpec): void {
    const { object, packing } = child;
    if (object.type.startsWith("GtkCellArea")) this.#addArea(object);
    if (!isCellRenderer(child)) return;
    const props = new Properties(`packing of ${object.type}`, packing, object.at);
    if (props.flag("align", false) || !props.flag("fixed-size", true))
      this.#view.unsupported("a cell's align or fixed-size packing");
    const renderer = new CellRenderer(object, { bindings: bindingsOf(child), expand: props.flag("expand", false) });
    this.pack(renderer, props.choice("pack-type", ["start", "end"], "start"));
  }

  /** Takes the cells of the GtkCellArea that a `cell-area` property refers to. */
  addReferred(props: Properties): void {
    const area = this.#view.context.objects.reference(props, "cell-area");
    if (area) this.#addArea(area);
  }

  takesFocus(row: CellRow): boolean {
    return this.#cells(row).some((cell) => cell.visible && cell.takesFocus);
  }

  /** `earlier` is what other rows need. */
  widths(rows: readonly CellRow[], variant: Variant, earlier: Slots = NO_SLOTS): Slots {
    const padding = bothSides(this.#padding(variant), "horizontal");
    return rows.reduce(
      (slots, row) => this.#joined(slots, row, "horizontal", (cell) => grown(cell.width(variant), padding)),
      earlier,
    );
  }

  heights(rows: readonly CellRow[], variant: Variant, widths: Slots, width: number): Slots {
    // GTK takes the vertical padding off the width.
    const padding = bothSides(this.#padding(variant), "vertical");
    return rows.reduce((slots, row) => {
      const shares = this.orientation === "horizontal" ? this.#share(row, widths, width) : [];
      const heightOf = (cell: Cell, index: number): number =>
        cell.height(variant, Math.max(0, (shares[index] ?? width) - padding));
      return this.#joined(slots, row, "vertical", (cell, index) => exactly(heightOf(cell, index) + padding));
    }, NO_SLOTS);
  }

  draw(target: PaintTarget, row: CellRow, place: RowPlace): void {
    const { look, variant, background, outlined } = place;
    const view = this.#view;
    const placed = this.#arrange(row, place);
    for (const { cell, area, behind } of placed) cell.draw(target, area, behind, look);
    if (!outlined || !look.cursor || !view.hasFocus || placed.length === 0) return;
    const ring = enclose(
      placed.slice(0, this.takesFocus(row) ? 1 : undefined).map(({ cell, area }) => cell.boundsIn(area, variant)),
    );
    if (isEmpty(ring)) return;
    target.canvas.clip(background, () =>
      drawOutline(target, savedStyle(view, { ...variant, state: rowState(view, look) }), ring),
    );
  }

  #addArea({ properties: { values }, children }: ObjectSpec): void {
    if ("spacing" in values || "orientation" in values) this.#view.unsupported("a cell area's spacing or orientation");
    for (const child of children) this.add(child);
  }

  get #renderers(): CellRenderer[] {
    return [...this.#packed.start, ...this.#packed.end.toReversed()];
  }

  #cells(row: CellRow): Cell[] {
    return this.#renderers.map((renderer) => renderer.cell(this.#view, this.model, row));
  }

  #padding(variant: Variant): Border {
    const isOwn = Object.keys(variant).length === 0;
    return roundedSides(isOwn ? this.#view.style : savedStyle(this.#view, variant), "padding");
  }

  /** The slots that take room in a row. A hidden cell's does not, unless it is the first. */
  #inUse(row: CellRow, each: readonly Extent[]): { index: number; extent: Extent }[] {
    const cells = this.#cells(row);
    return each
      .map((extent, index) => ({ index, extent }))
      .filter(({ index, extent }) => extent.natural > 0 && (index === 0 || cells[index]?.visible));
  }

  #joined(slots: Slots, row: CellRow, axis: Orientation, measure: (cell: Cell, index: number) => Extent): Slots {
    const each = this.#cells(row).map((cell, index) =>
      largestOf([slots.each[index] ?? NOTHING, cell.visible ? measure(cell, index) : NOTHING]),
    );
    if (axis !== this.orientation) return { each, total: largestOf(each) };
    const used = this.#inUse(row, each).map(({ extent }) => extent);
    const total = grown(totalOf(used), this.spacing * Math.max(0, used.length - 1));
    return { each, total: extentOf((kind) => largest([slots.total[kind], total[kind]])) };
  }

  /** Each renderer's part of `length`. */
  #share(row: CellRow, { each }: Slots, length: number): (number | undefined)[] {
    const [used, renderers] = [this.#inUse(row, each), this.#renderers];
    const extents = used.map(({ extent }) => extent);
    const { sizes, left } = towardsNatural(
      extents,
      length - this.spacing * (used.length - 1) - totalOf(extents).minimum,
    );
    const expanding = renderers.filter(({ expand }) => expand);
    return renderers.map((renderer, own) => {
      const size = sizes[used.findIndex(({ index }) => index === own)];
      return size !== undefined && renderer.expand
        ? size + evenShare(left, expanding.length, expanding.indexOf(renderer))
        : size;
    });
  }

  /** The last cell takes the rest of the area, and the outer ones take the rest of the background. */
  #arrange(row: CellRow, place: RowPlace): { cell: Cell; area: Rect; behind: Rect }[] {
    const { orientation, spacing } = this;
    const shares = this.#share(row, place.slots, place.length);
    const shown = this.#cells(row).flatMap((cell, index) =>
      cell.visible && shares[index] !== undefined ? { cell, size: shares[index] } : [],
    );
    const isMirrored = orientation === "horizontal" && this.#view.isRtl;
    const turn = (box: Rect): Rect => (isMirrored ? mirror(box, place.area) : along(orientation, box));
    const [line, whole, padding] = [turn(place.area), turn(place.background), this.#padding(place.variant)];
    return shown.flatMap(({ cell, size }, index) => {
      const x = line.x + sum(shown.slice(0, index).map((before) => before.size + spacing));
      const [rest, isLast] = [line.x + line.width - x, index === shown.length - 1];
      if (rest < 0) return [];
      const width = isLast ? rest : Math.min(size, rest);
      const [from, to] = [index === 0 ? whole.x : x, isLast ? whole.x + whole.width : x + width];
      // From right to left, GTK moves the last of several backgrounds to the edge without widening it.
      const start = isMirrored && isLast && index > 0 ? to - width : from;
      return {
        cell,
        area: withinPadding(turn({ ...line, x, width }), padding),
        behind: turn({ ...whole, x: start, width: to - start }),
      };
    });
  }
}

/** Along an axis on which the padding leaves no room, the area shrinks to its middle. */
function withinPadding(area: Rect, padding: Border): Rect {
  const inner = insetBy(area, padding);
  return {
    ...inner,
    ...(inner.width < 0 && { x: area.x + half(area.width), width: 0 }),
    ...(inner.height < 0 && { y: area.y + half(area.height), height: 0 }),
  };
}

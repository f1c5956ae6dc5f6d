import { largest, sum } from "../../../../../base/geometry/numbers.ts";
import { inset, mirror, padded, type Rect, rect, type Size } from "../../../../../base/geometry/rect.ts";
import type { ObjectSpec } from "../../../../../model/object-spec.ts";
import { Properties } from "../../../../common/builder/properties.ts";
import type { Row } from "../../../../common/lists/model.ts";
import { bindingsOf } from "../../../../common/lists/renderer.ts";
import type { Cell, CellPlace } from "../cells/cell.ts";
import { CellRenderer } from "../cells/renderer.ts";
import type { ScrollingView } from "../scrolling-view.ts";
import { Header } from "./header.ts";

const SIZINGS = ["grow-only", "autosize", "fixed"] as const;

export interface PlacedCell extends CellPlace {
  readonly cell: Cell;
}

export class Column {
  readonly spec: ObjectSpec;
  readonly props: Properties;
  readonly header: Header;
  /** The width of the widest row measured, gaps and indent included. */
  contentWidth = 0;
  readonly #view: ScrollingView;
  readonly #renderers: readonly CellRenderer[];
  /** Cells line up from row to row: each is as wide as the widest that its renderer has made so far. */
  readonly #cellWidths = new Map<CellRenderer, number>();

  constructor(view: ScrollingView, spec: ObjectSpec) {
    this.spec = spec;
    this.props = new Properties(spec.type, spec.properties, spec.at);
    this.header = new Header(view, this.props);
    this.#view = view;
    this.#renderers = spec.children.map((child) => new CellRenderer(child.object, { bindings: bindingsOf(child) }));
  }

  get visible(): boolean {
    return this.props.flag("visible", true);
  }

  get expands(): boolean {
    return this.props.flag("expand", false);
  }

  get #spacing(): number {
    return this.props.int("spacing", 0);
  }

  get #ring(): number {
    return this.#view.style.number("focus-line-width");
  }

  wantedWidth(headerWidth: number): number {
    const { props } = this;
    const isFixed = props.choice("sizing", SIZINGS, "grow-only") === "fixed";
    const natural = isFixed ? Math.max(1, props.int("fixed-width", 1)) : Math.max(this.contentWidth, headerWidth);
    const [least, most] = [props.int("min-width", -1), props.int("max-width", -1)];
    // Where the bounds cross, the one set last moves the other.
    const leastWins = props.names.indexOf("min-width") > props.names.indexOf("max-width");
    return Math.min(
      Math.max(natural, least),
      most < 0 ? Number.POSITIVE_INFINITY : Math.max(most, leastWins ? least : 0),
    );
  }

  #cells(row: Row): (readonly [CellRenderer, Cell])[] {
    return this.#renderers
      .map((renderer) => [renderer, renderer.cell(this.#view, this.#view.model, row)] as const)
      .filter(([, cell]) => cell.visible);
  }

  /** How many of a row's cells can take the focus. */
  focusStops(row: Row): number {
    return this.#cells(row).filter(([, cell]) => cell.takesFocus).length;
  }

  measure(row: Row): Size {
    const sizes = this.#cells(row).map(([renderer, cell]) => {
      const { width, height } = padded(cell.size, this.#ring);
      const widest = Math.max(width, this.#cellWidths.get(renderer) ?? 0);
      this.#cellWidths.set(renderer, widest);
      return { width: widest, height };
    });
    const gaps = Math.max(0, sizes.length - 1) * this.#spacing;
    return { width: sum(sizes.map(({ width }) => width)) + gaps, height: largest(sizes.map(({ height }) => height)) };
  }

  /** Shares out a row's room. A cell that does not fit is narrowed, and those after it are left out. */
  placeCells(row: Row, { area, background }: CellPlace): PlacedCell[] {
    const { isRtl } = this.#view;
    const [ring, end] = [this.#ring, area.x + area.width];
    const placed: PlacedCell[] = [];
    let [x, backgroundX] = [area.x, background.x];
    let indent = isRtl ? background.width - area.width : area.x + ring - background.x;
    for (const [renderer, cell] of this.#cells(row)) {
      if (x + ring > end) break;
      const wanted = this.#cellWidths.get(renderer) ?? 0;
      const width = x + wanted > end ? end - x - ring : wanted;
      const reach =
        renderer === this.#renderers.at(-1) ? background.x + background.width - backgroundX : width + indent;
      const own = inset(rect(x, area.y, width, area.height), ring);
      const behind = rect(backgroundX, background.y, reach, background.height);
      placed.push({
        cell,
        area: isRtl ? mirror(own, area) : own,
        background: isRtl ? mirror(behind, background) : behind,
      });
      x += width + this.#spacing;
      backgroundX += reach + this.#spacing;
      indent = 0;
    }
    return placed;
  }

  /** The ring goes round all the cells, or round the first when several could take the focus. */
  focusRing(row: Row, place: CellPlace): Rect {
    const cells = this.placeCells(row, place).slice(0, this.focusStops(row) > 1 ? 1 : undefined);
    const boxes = cells.map(({ cell, area }) => cell.boundsIn(area));
    const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
    const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
    const height = Math.max(...boxes.map((box) => box.y + box.height)) - y;
    return width > 0 && height > 0 ? inset(rect(x, y, width, height), -this.#ring) : place.area;
  }
}

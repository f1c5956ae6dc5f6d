import { half } from "../../../../../base/geometry/numbers.ts";
import { inset, insetBy, intersect, isEmpty, type Rect, rect } from "../../../../../base/geometry/rect.ts";
import type { State } from "../../../../../model/state.ts";
import type { Mark } from "../../../../common/lists/marks.ts";
import { branches } from "../../../../common/lists/tree-lines.ts";
import type { Painter } from "../../../paint/painter.ts";
import type { CellPlace } from "../cells/cell.ts";
import type { ScrollingView } from "../scrolling-view.ts";
import type { Column } from "./column.ts";
import { drawDotted } from "./dotted-lines.ts";
import { type Band, type Lane, type Sheet, totalHeight } from "./sheet.ts";

/** With fewer columns than this, the sorted one is not shaded. */
const FEWEST_TO_SHADE = 3;

const CELL_ENDINGS = { only: "", first: "_start", last: "_end", between: "_middle" } as const;
const RING_ENDINGS = { only: "", first: "-left", last: "-right", between: "-middle" } as const;

/** Paints what lies under a tree view's headers. */
export class RowPainter {
  readonly #view: ScrollingView;
  readonly #sheet: Sheet;
  readonly #painter: Painter;

  constructor(view: ScrollingView, sheet: Sheet, painter: Painter) {
    this.#view = view;
    this.#sheet = sheet;
    this.#painter = painter;
  }

  paint(): void {
    const { window, bands } = this.#sheet;
    const { state, hasFocus } = this.#view;
    if (bands.length === 0) {
      if (hasFocus && !isEmpty(inset(window, 1))) this.#painter.focus(undefined, state, inset(window, 1));
      return;
    }
    const used = totalHeight(bands);
    if (used < window.height) {
      this.#painter.flatBox(
        "cell_even",
        state,
        "none",
        rect(window.x, window.y + used, window.width, window.height - used),
      );
    }
    for (const band of bands) this.#paintRow(band);
    this.#paintColumnLines(used);
  }

  #marked(mark: Mark, { line }: Band): boolean {
    return this.#view.marks.has(mark, line.row.path);
  }

  #rowBox({ top, height }: Band): Rect {
    const { window, scrolled } = this.#sheet;
    return rect(window.x, window.y + top - scrolled, window.width, height);
  }

  #cellBox(band: Band, { left, width }: Lane): Rect {
    const { x, y, height } = this.#rowBox(band);
    return rect(x + left, y, width, height);
  }

  #paintRow(band: Band): void {
    const { lanes, metrics } = this.#sheet;
    const shown = lanes.filter((lane) => !isEmpty(intersect(this.#cellBox(band, lane), this.#painter.area)));
    const rightmost = shown.at(-1);
    if (!rightmost) return;
    const { hasFocus, marks } = this.#view;
    const hasCursor = hasFocus && (marks.isEmpty ? band.top === 0 : this.#marked("cursor", band));
    const ringsCell = hasCursor && lanes.some(({ column }) => column.focusStops(band.line.row) > 0);
    const ringed = ringsCell ? this.#sheet.columns.find(({ visible }) => visible) : undefined;
    for (const lane of shown) this.#paintCell(band, lane, lane.column === ringed);
    if (!hasCursor || ringsCell) return;
    const line = metrics.gridLine("horizontal");
    const ring = insetBy(this.#rowBox(band), { left: 0, right: 0, top: half(line), bottom: line - half(line) });
    this.#painter.focus(`treeview${RING_ENDINGS[this.#ending(rightmost.column)]}`, this.#ringState(band), ring);
  }

  #ringState(band: Band): State {
    if (this.#marked("selected", band)) return "selected";
    return this.#marked("hovered", band) ? "prelight" : "normal";
  }

  /** Where a column stands from the left, hidden ones counted, for a theme that asks to be told. */
  #ending(column: Column): keyof typeof CELL_ENDINGS {
    const { columns } = this.#sheet;
    if (columns.length === 1 || !this.#view.style.flag("row-ending-details")) return "only";
    const [leftmost, rightmost] = this.#view.isRtl ? [columns.at(-1), columns[0]] : [columns[0], columns.at(-1)];
    if (column === leftmost) return "first";
    return column === rightmost ? "last" : "between";
  }

  #detail({ isOdd }: Band, column: Column): string {
    const { props, style } = this.#view;
    const ruled = props.flag("rules-hint", false) && style.flag("allow-rules") ? "_ruled" : "";
    const sorted = column.header.isSorted && this.#sheet.lanes.length >= FEWEST_TO_SHADE ? "_sorted" : "";
    return `cell_${isOdd ? "odd" : "even"}${ruled}${sorted}${CELL_ENDINGS[this.#ending(column)]}`;
  }

  /** The background without the gaps, the grid lines and the indent. */
  #cellArea(background: Rect, { line }: Band, column: Column): Rect {
    const { metrics, columns, expanderColumn } = this.#sheet;
    const { columnGap, rowGap } = metrics;
    const [upright, level] = [metrics.gridLine("vertical"), metrics.gridLine("horizontal")];
    const isFirst = column === columns.find(({ visible }) => visible);
    const isOuter = isFirst || column === columns.findLast(({ visible }) => visible);
    const indent = column === expanderColumn ? metrics.indent(line.depth) : 0;
    return rect(
      background.x + half(columnGap) + (isFirst ? 0 : half(upright)) + (this.#view.isRtl ? 0 : indent),
      background.y + half(rowGap) + half(level),
      background.width - columnGap - (isOuter ? half(upright) : upright) - indent,
      background.height - rowGap - level,
    );
  }

  #paintCell(band: Band, lane: Lane, hasRing: boolean): void {
    const [view, painter, { column }, { line }] = [this.#view, this.#painter, lane, band];
    const background = this.#cellBox(band, lane);
    const place: CellPlace = { background, area: this.#cellArea(background, band, column) };
    const selected = this.#marked("selected", band);
    const look = { selected, hovered: this.#marked("hovered", band), expanded: line.expanded };
    const state = selected ? "selected" : "normal";
    painter.flatBox(this.#detail(band, column), view.isSensitive ? state : "insensitive", "none", background);
    const clipped = painter.withArea(place.area);
    for (const placed of column.placeCells(line.row, place)) placed.cell.paint(clipped, placed, look);
    const holdsTree = column === this.#sheet.expanderColumn;
    if (holdsTree) this.#paintExpander(band, background);
    this.#paintRowLine(background);
    if (holdsTree && view.props.flag("enable-tree-lines", false)) {
      drawDotted(painter, view, "tree", branches(line, background, this.#sheet.metrics.expanderSlot, view.isRtl));
    }
    if (hasRing) clipped.focus("treeview", this.#ringState(band), column.focusRing(line.row, place));
  }

  #expanderState(band: Band): State {
    if (!this.#view.isSensitive) return "insensitive";
    if (this.#marked("expander-active", band)) return "active";
    return this.#marked("expander-prelight", band) ? "prelight" : "normal";
  }

  #paintExpander(band: Band, background: Rect): void {
    const { expanded, depth } = band.line;
    const { showsExpanders, expanderSlot, rowGap } = this.#sheet.metrics;
    if (expanded === undefined || !showsExpanders) return;
    const indent = depth > 1 && this.#view.style.flag("indent-expanders") ? (depth - 1) * expanderSlot : 0;
    const left = this.#view.isRtl ? background.width - expanderSlot - indent : indent;
    const area = rect(background.x + left, background.y + half(rowGap), expanderSlot - 2, background.height - rowGap);
    this.#painter.withArea(area).call({
      function: "expander",
      detail: "treeview",
      state: this.#expanderState(band),
      expander: expanded ? "expanded" : "collapsed",
      rect: rect(area.x + half(area.width), area.y + half(area.height), 0, 0),
    });
  }

  /** Each row draws the line above it, and the row that reaches the bottom of the window also the one below. */
  #paintRowLine({ x, y, width, height }: Rect): void {
    const { window, metrics } = this.#sheet;
    if (metrics.gridLine("horizontal") === 0) return;
    const levels = [...(y > window.y ? [y] : []), ...(y + height >= window.y + window.height ? [y + height] : [])];
    drawDotted(
      this.#painter,
      this.#view,
      "grid",
      levels.map((level) => [x, level, x + width, level]),
    );
  }

  /** GTK spaces these by the columns in the order added, even from right to left. */
  #paintColumnLines(height: number): void {
    const { window, lanes, metrics } = this.#sheet;
    if (metrics.gridLine("vertical") === 0) return;
    const edges = lanes.slice(1).map(({ left }) => window.x - 1 + (this.#view.isRtl ? window.width - left : left));
    drawDotted(
      this.#painter,
      this.#view,
      "grid",
      edges.map((x) => [x, window.y, x, window.y + height]),
    );
  }
}

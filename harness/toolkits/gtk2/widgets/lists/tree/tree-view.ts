import { largest, sum } from "../../../../../base/geometry/numbers.ts";
import { atLeast, type Rect, rect, type Size } from "../../../../../base/geometry/rect.ts";
import type { ChildSpec, ObjectSpec } from "../../../../../model/object-spec.ts";
import { asOpened, type Line, linesOf, sampleLine, topToBottom } from "../../../../common/lists/lines.ts";
import type { WidgetFacts } from "../../../paint/painted-widget.ts";
import type { Painter } from "../../../paint/painter.ts";
import { ScrollingView } from "../scrolling-view.ts";
import { Column } from "./column.ts";
import { Metrics } from "./metrics.ts";
import { RowPainter } from "./row-painter.ts";
import { type Band, type Lane, type Sheet, spreadLanes, stackBands, totalHeight } from "./sheet.ts";

export class TreeView extends ScrollingView {
  readonly #metrics = new Metrics(this);
  readonly #columnSpecs: ObjectSpec[] = [];
  #columns: readonly Column[] = [];
  #measuredBands: readonly Band[] | undefined;
  #sheet: Sheet | undefined;

  override addObject({ object }: ChildSpec): void {
    if (object.type === "GtkTreeViewColumn") this.#columnSpecs.push(object);
  }

  override finish(): void {
    super.finish();
    this.#columns = this.#columnSpecs.map((spec) => new Column(this, spec));
    for (const { header } of this.#columns)
      this.adopt(header.button, { internal: true }).childVisible = this.#hasHeaders;
  }

  override applyStyle(): void {
    this.#columns.forEach(({ header }, index) => {
      header.pointArrow(this);
      if (this.marks.has("header-focused", `${index}`)) header.button.focus();
      if (this.marks.has("header-prelight", `${index}`)) header.button.hover();
      if (this.marks.has("header-active", `${index}`)) header.button.press();
    });
  }

  override get facts(): WidgetFacts {
    const columns = this.#visibleColumns.map(({ header, props }) => ({
      header: header.button,
      resizable: props.flag("resizable", false),
    }));
    return { columns };
  }

  get #hasHeaders(): boolean {
    return this.props.flag("headers-visible", true);
  }

  get #visibleColumns(): Column[] {
    return this.#columns.filter(({ visible }) => visible);
  }

  get #expanderColumn(): Column | undefined {
    if (!this.model?.isTree) return undefined;
    const chosen = this.context.objects.reference(this.props, "expander-column");
    return this.#columns.find(({ spec }) => spec === chosen) ?? this.#visibleColumns[0];
  }

  /** Without a model, GTK does not measure the headers. */
  #headerSize({ header }: Column): Size {
    return this.model && this.#hasHeaders ? header.button.request : { width: 0, height: 0 };
  }

  get #headerHeight(): number {
    return largest(this.#columns.map((column) => this.#headerSize(column).height));
  }

  /** Returns a row's height, and widens the columns to hold it. */
  #fit({ row, depth }: Line, expanderColumn: Column | undefined): number {
    const metrics = this.#metrics;
    const heights = this.#visibleColumns.map((column) => {
      const { width, height } = column.measure(row);
      const indent = column === expanderColumn ? metrics.indent(depth) : 0;
      const needed = width + indent + metrics.columnGap + metrics.gridLine("vertical");
      column.contentWidth = Math.max(column.contentWidth, needed);
      return Math.max(height + metrics.rowGap, metrics.expanderSlot);
    });
    return largest(heights) + metrics.gridLine("horizontal");
  }

  #measureBands(): Band[] {
    const level = linesOf(this.model?.rows ?? [], this.marks);
    const sample = this.props.flag("fixed-height-mode", false) ? sampleLine(level) : undefined;
    const expanderColumn = this.#expanderColumn;
    const heights = new Map(
      (sample ? [sample] : asOpened(level)).map((line) => [line, this.#fit(line, expanderColumn)]),
    );
    return stackBands(topToBottom(level), (line) => heights.get(sample ?? line) ?? 0);
  }

  get #bands(): readonly Band[] {
    this.#measuredBands ??= this.#measureBands();
    return this.#measuredBands;
  }

  /** Ask after `#bands`, which finds how wide the rows are. */
  get #wantedLanes(): Omit<Lane, "left">[] {
    return this.#visibleColumns.map((column) => ({
      column,
      width: column.wantedWidth(this.#headerSize(column).width),
    }));
  }

  protected override measure(): Size {
    const height = totalHeight(this.#bands) + this.#headerHeight;
    return { width: this.model ? sum(this.#wantedLanes.map(({ width }) => width)) : 0, height };
  }

  protected override place(box: Rect): void {
    const [bands, headerHeight] = [this.#bands, this.#headerHeight];
    const lanes = spreadLanes(this.#wantedLanes, box.width, this.isRtl);
    const page = rect(box.x, box.y + headerHeight, box.width, box.height - headerHeight);
    this.position.resize({ width: sum(lanes.map(({ width }) => width)), height: totalHeight(bands) }, page, this.isRtl);
    const content = this.position.contentBehind(page);
    const [window, scrolled] = [atLeast(rect(content.x, page.y, content.width, page.height), 1), page.y - content.y];
    for (const { column, left, width } of lanes)
      column.header.button.allocate(rect(window.x + left, box.y, width, headerHeight));
    const [columns, expanderColumn, metrics] = [this.#columns, this.#expanderColumn, this.#metrics];
    this.#sheet = { window, scrolled, bands, lanes, columns, expanderColumn, metrics };
  }

  override paint(painter: Painter): void {
    const sheet = this.#sheet;
    if (!sheet) return;
    painter.inWindow(this.allocation, undefined, (frame) => {
      frame.inWindow(sheet.window, this.style.base(this.state), (rows) => new RowPainter(this, sheet, rows).paint());
      if (!this.#hasHeaders) return;
      const strip = atLeast(rect(sheet.window.x, this.allocation.y, sheet.window.width, this.#headerHeight), 1);
      frame.inWindow(strip, "normal", (headers) => super.paint(headers));
    });
  }
}

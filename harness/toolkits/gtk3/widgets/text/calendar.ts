import { half } from "../../../../base/geometry/numbers.ts";
import { insetBy, mirror, type Rect, rect } from "../../../../base/geometry/rect.ts";
import {
  DAY_NAMES,
  MONTH_NAMES,
  markedDays,
  reportMissingDate,
  shownDate,
  type Week,
  weeksOf,
} from "../../../common/text/calendar-dates.ts";
import { STATE } from "../../css/node.ts";
import type { Style } from "../../css/style.ts";
import { drawBackground, drawIconSource, drawText, type PaintTarget } from "../../paint/index.ts";
import { exactly, type Measure, type Orientation } from "../measure.ts";
import { drawFramed, savedStyle } from "../saved-style.ts";
import { Widget } from "../widget.ts";
import { ARROW_WIDTH, CalendarMetrics, HEADING_GAP } from "./calendar-metrics.ts";

const ARROW_SIZE = 8;

export class Calendar extends Widget {
  #hoveredPart: string | undefined;

  override finish(): void {
    reportMissingDate(this.type, this.props, this.context.report);
  }

  override hover(part?: string): void {
    super.hover(part);
    this.#hoveredPart = part;
  }

  protected override get focusable(): boolean {
    return true;
  }

  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override measureContent(orientation: Orientation): Measure {
    return exactly(new CalendarMetrics(this).size[orientation === "horizontal" ? "width" : "height"]);
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    const metrics = new CalendarMetrics(this);
    const { year, month } = shownDate(this.props);
    const weeks = weeksOf(year, month, 1);
    const inner = insetBy(area, metrics.edges);
    const names = { ...inner, y: inner.y + metrics.headingHeight, height: metrics.namesHeight };
    const days = { ...inner, y: names.y + names.height, height: metrics.daysHeight };
    target.canvas.clip(area, () => {
      drawFramed(target, savedStyle(this, { classes: ["view"] }), area);
      this.#drawDays(target, metrics, days, weeks);
      if (metrics.headingHeight > 0)
        this.#drawHeading(target, metrics, { ...insetBy(area, metrics.padding), height: metrics.headingHeight });
      if (metrics.namesHeight > 0) this.#drawNames(target, metrics, names);
      if (this.props.flag("show-week-numbers", false)) this.#drawWeekNumbers(target, metrics, days, weeks);
    });
  }

  /** Draws text whose place depends on its size. */
  #write(
    target: PaintTarget,
    style: Style,
    text: string,
    place: (width: number, height: number) => [x: number, y: number],
  ): void {
    const layout = this.layoutText({ text });
    drawText(target, style, layout, ...place(layout.pixels.width, layout.pixels.height));
  }

  #drawDays(target: PaintTarget, metrics: CalendarMetrics, area: Rect, weeks: readonly Week[]): void {
    const { day: width, weeks: weeksWidth } = metrics.columns(area.width);
    const gap = weeksWidth > 0 ? metrics.gap.width : 0;
    // From right to left, GTK forgets the edges.
    const left = gap + (this.isRtl ? this.allocation.x : area.x + weeksWidth);
    const [selected, marked] = [shownDate(this.props).day, markedDays(this.props)];
    const usual = this.state & ~(STATE.indeterminate | STATE.active | STATE.selected);
    for (const [row, { days }] of weeks.entries()) {
      for (const [column, { day, inMonth }] of days.entries()) {
        const box = rect(
          left + width * (this.isRtl ? 6 - column : column),
          area.y + row * metrics.rowHeight,
          width,
          metrics.rowHeight,
        );
        const own = inMonth
          ? (marked.includes(day) ? STATE.active : 0) | (day === selected ? STATE.selected : 0)
          : STATE.indeterminate;
        const style = savedStyle(this, { state: usual | own });
        if (own & STATE.selected) drawBackground(target, style, box);
        // A marked day is made bold by writing it twice.
        for (const shift of own & STATE.active ? [0, -1] : [0]) {
          this.#write(target, style, String(day), (text) => [box.x + half(width - text) + shift, box.y]);
        }
      }
    }
  }

  #drawHeading(target: PaintTarget, { titleWidths }: CalendarMetrics, area: Rect): void {
    const { year, month } = shownDate(this.props);
    const style = savedStyle(this, { classes: ["header"] });
    const arrow = this.props.flag("no-month-change", false) ? 0 : ARROW_WIDTH;
    drawFramed(target, style, area);
    for (const [unit, text] of [
      ["year", String(year)],
      ["month", MONTH_NAMES[month] ?? ""],
    ] as const) {
      const room = titleWidths[unit];
      const atLeft = (unit === "year") === this.isRtl;
      const start = area.x + (atLeft ? HEADING_GAP : area.width - HEADING_GAP - 2 * arrow - room);
      this.#write(target, style, text, (width, height) => [
        start + arrow + half(room - width),
        area.y + half(area.height - height),
      ]);
      if (arrow === 0) continue;
      const button = (x: number): Rect => rect(x, area.y + HEADING_GAP, arrow, area.height - 2 * HEADING_GAP - 1);
      this.#drawArrow(target, button(start), `previous-${unit}`);
      this.#drawArrow(target, button(start + arrow + room - (atLeft ? HEADING_GAP : 0)), `next-${unit}`);
    }
  }

  #drawArrow(target: PaintTarget, box: Rect, part: string): void {
    const state = (this.state & ~STATE.hover) | (part === this.#hoveredPart ? STATE.hover : 0);
    const style = savedStyle(this, { classes: ["button"], state });
    drawBackground(target, style, box);
    const icon = rect(
      box.x + half(box.width - ARROW_SIZE),
      box.y + half(box.height - ARROW_SIZE),
      ARROW_SIZE,
      ARROW_SIZE,
    );
    drawIconSource(target, style, icon, part.startsWith("next") ? "arrow-right" : "arrow-left");
  }

  #drawNames(target: PaintTarget, metrics: CalendarMetrics, area: Rect): void {
    const style = savedStyle(this, { classes: ["highlight"] });
    const [{ day, weeks }, { gap }] = [metrics.columns(area.width), metrics];
    drawBackground(target, style, area);
    if (weeks > 0)
      drawBackground(target, style, rect(area.x, area.y + area.height - gap.height, weeks - gap.height, gap.height));
    const left = area.x + (weeks > 0 && !this.isRtl ? weeks + gap.width : 0);
    for (const [column, name] of (this.isRtl ? DAY_NAMES.toReversed() : DAY_NAMES).entries()) {
      this.#write(target, style, name, (width) => [
        left + column * day + half(day - width),
        area.y + metrics.namePadding.top,
      ]);
    }
  }

  #drawWeekNumbers(target: PaintTarget, metrics: CalendarMetrics, area: Rect, weeks: readonly Week[]): void {
    const style = savedStyle(this, { classes: ["highlight"] });
    const atStart = { ...area, width: metrics.columns(area.width).weeks };
    const column = this.isRtl ? mirror(atStart, area) : atStart;
    const { gap, weekPadding, rowHeight } = metrics;
    const right = column.x + column.width - gap.width - weekPadding.right;
    drawBackground(target, style, column);
    for (const [row, { number }] of weeks.entries()) {
      this.#write(target, style, String(number), (width, height) => [
        right - width,
        area.y + row * rowHeight + half(rowHeight - height),
      ]);
    }
  }
}

import type { Color } from "../../../../base/color/color.ts";
import { div, half } from "../../../../base/geometry/numbers.ts";
import {
  atLeast,
  insetBy,
  mirror,
  NO_BORDER,
  type Point,
  padded,
  type Rect,
  rect,
  type Size,
} from "../../../../base/geometry/rect.ts";
import {
  DAY_NAMES,
  MONTH_NAMES,
  markedDays,
  reportMissingDate,
  shownDate,
  WEEKS_SHOWN,
  type Week,
  weeksOf,
} from "../../../common/text/calendar-dates.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../widget.ts";
import { type CalendarMetrics, calendarMetrics, HEADING_GAP } from "./calendar-metrics.ts";
import { selectionColors } from "./selection.ts";

const ARROW_SIZE = 8;

/** The metrics, with the widths that the allocation gives the columns. */
interface Columns extends CalendarMetrics {
  readonly dayWidth: number;
  readonly weekWidth: number;
  /** Between the week numbers and the days. */
  readonly gap: number;
}

export class Calendar extends Widget {
  #hoveredArrow: string | undefined;

  override get hasWindow(): boolean {
    return true;
  }

  protected override get focusable(): boolean {
    return true;
  }

  override finish(): void {
    reportMissingDate(this.type, this.props, this.context.report);
  }

  override hover(part?: string): void {
    if (part === undefined) super.hover();
    this.#hoveredArrow = part;
  }

  get #gap(): number {
    return this.props.flag("show-week-numbers", false) ? this.style.number("horizontal-separation") : 0;
  }

  protected override measure(): Size {
    const { style, focusExtent } = this;
    const metrics = calendarMetrics(this);
    const inner = style.number("inner-border");
    const heading = metrics.monthWidth + metrics.yearWidth + 4 * metrics.arrowWidth + 3 * HEADING_GAP;
    const weeks = metrics.weekNumberWidth && metrics.weekNumberWidth + 2 * (focusExtent + this.#gap);
    const width = Math.max(heading, DAY_NAMES.length * (metrics.narrowestDay + 2 * focusExtent) + weeks + 2 * inner);
    const height = metrics.headingHeight + metrics.dayNamesHeight + metrics.gridHeight + 2 * inner;
    return padded({ width, height }, style.xthickness, style.ythickness);
  }

  #columns(width: number): Columns {
    const metrics = calendarMetrics(this);
    const { narrowestDay, weekNumberWidth } = metrics;
    const gap = this.#gap;
    const dayWidth = div(narrowestDay * (width - 2 * gap), DAY_NAMES.length * narrowestDay + weekNumberWidth);
    return { ...metrics, dayWidth, gap, weekWidth: weekNumberWidth && width - gap - DAY_NAMES.length * dayWidth };
  }

  override paint(painter: Painter): void {
    const { allocation, style, state } = this;
    const [inner, base] = [style.number("inner-border"), style.base(state)];
    const [x, width] = [allocation.x + style.xthickness + inner, allocation.width - 2 * (style.xthickness + inner)];
    const columns = this.#columns(width);
    const { headingHeight, dayNamesHeight, gridHeight, weekWidth } = columns;
    const names = rect(x, allocation.y + style.ythickness + inner + headingHeight, width, dayNamesHeight);
    const column = (from: number, wide: number): Rect => {
      const box = rect(x + from, names.y + dayNamesHeight, wide, gridHeight);
      return atLeast(this.isRtl ? mirror(box, names) : box, 1);
    };
    const heading = rect(x - inner, allocation.y + style.ythickness, width + 2 * inner, headingHeight);
    // GTK starts the days at the vertical thickness from the left.
    const days = insetBy(column(weekWidth, width - weekWidth), {
      ...NO_BORDER,
      left: style.ythickness - style.xthickness,
    });
    const weeks = weeksOf(shownDate(this.props).year, shownDate(this.props).month);
    painter.inWindow(allocation, base, (frame) => {
      frame.unclipped.shadow("calendar", state, "in", allocation);
      frame.inWindow(days, base, (inside) => this.#paintDays(inside, columns, weeks));
      frame.inWindow(heading, style.bg(state), (inside) => this.#paintHeading(inside, columns));
      frame.inWindow(names, base, (inside) => this.#paintDayNames(inside, columns));
      if (weekWidth > 0)
        frame.inWindow(column(0, weekWidth), base, (inside) => this.#paintWeekNumbers(inside, columns, weeks));
    });
  }

  /** `place` is given the size of the text. */
  #write(painter: Painter, text: string, color: Color, place: (size: Size) => Point): void {
    const layout = this.layoutText({ text });
    const { x, y } = place(layout.pixels);
    painter.draw((canvas) => layout.draw(canvas, x, y, color));
  }

  #paintHeading(painter: Painter, { monthWidth, yearWidth, arrowWidth }: Columns): void {
    const { window } = painter;
    const { year, month } = shownDate(this.props);
    painter.unclipped.shadow("calendar", "normal", "out", window);
    const fields = [
      { name: "month", text: MONTH_NAMES[month] ?? "", width: monthWidth, atLeft: !this.isRtl },
      { name: "year", text: String(year), width: yearWidth, atLeft: this.isRtl },
    ];
    for (const { name, text, width, atLeft } of fields) {
      const left = window.x + (atLeft ? HEADING_GAP : window.width - HEADING_GAP - 2 * arrowWidth - width);
      this.#write(painter, text, this.style.fg(this.state), (size) => ({
        x: left + arrowWidth + half(width - size.width),
        y: window.y + half(window.height - size.height),
      }));
      const arrowBox = (x: number): Rect =>
        rect(x, window.y + HEADING_GAP, arrowWidth, window.height - 2 * HEADING_GAP - 1);
      this.#paintArrow(painter, name, "left", arrowBox(left));
      this.#paintArrow(painter, name, "right", arrowBox(left + arrowWidth + width - (atLeft ? HEADING_GAP : 0)));
    }
  }

  #paintArrow(painter: Painter, field: string, arrow: "left" | "right", box: Rect): void {
    const hovered = this.#hoveredArrow === `${arrow === "left" ? "previous" : "next"}-${field}`;
    const state = this.isSensitive ? (hovered ? "prelight" : "normal") : "insensitive";
    const x = box.x + half(box.width - ARROW_SIZE) + (arrow === "left" ? 1 : 0);
    const shape = rect(x, box.y + half(box.height) - half(ARROW_SIZE), ARROW_SIZE, ARROW_SIZE);
    painter.inWindow(box, this.style.bg(state), (inside) =>
      inside.unclipped.arrow("calendar", state, "out", arrow, shape),
    );
  }

  #columnOffset(weekday: number, { dayWidth }: Columns): number {
    return dayWidth * (this.isRtl ? DAY_NAMES.length - 1 - weekday : weekday);
  }

  #paintDayNames(painter: Painter, columns: Columns): void {
    const { window } = painter;
    const { base, text } = selectionColors(this);
    const left = window.x + (this.isRtl ? 0 : columns.weekWidth + columns.gap);
    painter.draw((canvas) => canvas.fillRect(window, base));
    for (const [weekday, name] of DAY_NAMES.entries())
      this.#write(painter, name, text, ({ width }) => ({
        x: left + this.#columnOffset(weekday, columns) + half(columns.dayWidth - width),
        y: window.y + this.focusExtent,
      }));
  }

  #rowTop({ window }: Painter, row: number, { gridHeight, rowHeight }: Columns): number {
    return window.y + gridHeight - (WEEKS_SHOWN - row) * rowHeight;
  }

  #paintWeekNumbers(painter: Painter, columns: Columns, weeks: readonly Week[]): void {
    const { window } = painter;
    const { base, text } = selectionColors(this);
    painter.draw((canvas) => canvas.fillRect(window, base));
    for (const [row, { number }] of weeks.entries())
      this.#write(painter, String(number), text, ({ width, height }) => ({
        x: window.x + window.width - width - columns.gap - this.focusExtent,
        y: this.#rowTop(painter, row, columns) + half(columns.rowHeight - height),
      }));
  }

  #paintDays(painter: Painter, columns: Columns, weeks: readonly Week[]): void {
    const { style, state } = this;
    const marked = markedDays(this.props);
    for (const [row, { days }] of weeks.entries())
      for (const [weekday, { day, inMonth }] of days.entries()) {
        const x = painter.window.x + columns.gap + this.#columnOffset(weekday, columns);
        const cell = rect(x, this.#rowTop(painter, row, columns), columns.dayWidth, columns.rowHeight);
        const chosen = inMonth && day === shownDate(this.props).day ? selectionColors(this) : undefined;
        if (chosen) painter.draw((canvas) => canvas.fillRect(cell, chosen.base));
        const color = chosen?.text ?? (inMonth ? style.text(state) : style.mid(state));
        // A marked day is made bold by writing it twice.
        for (const shift of inMonth && marked.includes(day) ? [0, -1] : [0])
          this.#write(painter, String(day), color, ({ width }) => ({
            x: x + half(cell.width - width) + shift,
            y: cell.y,
          }));
      }
  }
}

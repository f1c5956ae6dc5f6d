import { div, half, largest } from "../../../../base/geometry/numbers.ts";
import type { Border, Size } from "../../../../base/geometry/rect.ts";
import { PANGO_SCALE } from "../../../../graphics/text/types.ts";
import { DAY_NAMES, MONTH_NAMES, WEEKS_SHOWN } from "../../../common/text/calendar-dates.ts";
import { roundedSides } from "../css-box.ts";
import { addBorders, bothSides, evenBorder } from "../measure.ts";
import { savedStyle } from "../saved-style.ts";
import type { Widget } from "../widget.ts";

export const ARROW_WIDTH = 10;
export const HEADING_GAP = 3;
/** Beside the name of the month, and beside the year. */
const TITLE_ROOM = 8;
const SAMPLE_NUMBERS = Array.from({ length: 9 }, (_, digit) => String(11 * digit));

/** The sizes of a calendar's parts. Those of a part that is not shown are 0. */
export class CalendarMetrics {
  readonly padding: Border;
  /** The padding, and the inner border that only the days have. */
  readonly edges: Border;
  readonly namePadding: Border;
  readonly weekPadding: Border;
  readonly gap: Size;
  readonly titleWidths: { readonly month: number; readonly year: number };
  readonly headingHeight: number;
  readonly namesHeight: number;
  readonly rowHeight: number;
  readonly daysHeight: number;
  readonly size: Size;
  readonly #dayWidth: number;
  readonly #weekWidth: number;

  constructor(calendar: Widget) {
    const { props, style } = calendar;
    const setting = (name: string): number => style.widget.number(`GtkCalendar-${name}`);
    const paddingOf = (part: string): Border => roundedSides(savedStyle(calendar, { classes: [part] }), "padding");
    const extent = (texts: readonly string[], side: keyof Size): number =>
      largest(texts.map((text) => calendar.layoutText({ text }).pixels[side]));
    const [hasHeading, hasNames] = [props.flag("show-heading", true), props.flag("show-day-names", true)];
    const dayPadding = paddingOf("day-number");
    this.padding = roundedSides(style, "padding");
    this.edges = addBorders(this.padding, evenBorder(setting("inner-border")));
    this.namePadding = hasNames ? paddingOf("day-name") : evenBorder(0);
    this.gap = { width: setting("horizontal-separation"), height: setting("vertical-separation") };

    const titleWidth = (texts: readonly string[]): number => (hasHeading ? extent(texts, "width") + TITLE_ROOM : 0);
    this.titleWidths = { month: titleWidth(MONTH_NAMES), year: titleWidth(["2000"]) };
    this.headingHeight = hasHeading ? extent(MONTH_NAMES, "height") + 2 * this.gap.height : 0;
    this.namesHeight = hasNames ? lineHeight(calendar) + bothSides(this.namePadding, "vertical") : 0;
    this.rowHeight = extent(SAMPLE_NUMBERS, "height") + bothSides(dayPadding, "vertical");
    this.daysHeight = WEEKS_SHOWN * this.rowHeight + (hasNames ? this.gap.height : 0);
    this.#dayWidth =
      extent([...SAMPLE_NUMBERS, ...(hasNames ? DAY_NAMES : [])], "width") + bothSides(dayPadding, "horizontal");

    const hasWeeks = props.flag("show-week-numbers", false);
    this.weekPadding = hasWeeks ? paddingOf("week-number") : evenBorder(0);
    this.#weekWidth = hasWeeks
      ? 2 * (half(extent(SAMPLE_NUMBERS, "width")) + bothSides(this.weekPadding, "horizontal"))
      : 0;

    const arrows = props.flag("no-month-change", false) ? 0 : 4 * ARROW_WIDTH;
    const heading = this.titleWidths.month + this.titleWidths.year + arrows + 3 * HEADING_GAP;
    const days = 7 * this.#dayWidth + (hasWeeks ? this.#weekWidth + 2 * this.gap.width : 0);
    this.size = {
      width: Math.max(heading + bothSides(this.padding, "horizontal"), days + bothSides(this.edges, "horizontal")),
      height: this.headingHeight + this.namesHeight + this.daysHeight + bothSides(this.edges, "vertical"),
    };
  }

  /** The width of one day, and of the week numbers' column, in `room` pixels within the edges. */
  columns(room: number): { day: number; weeks: number } {
    if (this.#weekWidth === 0) return { day: div(room, 7), weeks: 0 };
    const shared = room - 2 * this.gap.width;
    const day = div(this.#dayWidth * shared, 7 * this.#dayWidth + this.#weekWidth);
    return { day, weeks: shared - 7 * day + this.gap.width };
  }
}

/** The names of the days are measured from their baseline, so both ends are rounded outwards. */
function lineHeight(calendar: Widget): number {
  const { lines, extents } = calendar.layoutText({ text: DAY_NAMES.join("") });
  const ascent = lines[0]?.baseline ?? 0;
  return Math.ceil(ascent / PANGO_SCALE) + Math.ceil((extents.height - ascent) / PANGO_SCALE);
}

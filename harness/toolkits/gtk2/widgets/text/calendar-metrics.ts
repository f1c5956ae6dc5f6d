import { half, largest } from "../../../../base/geometry/numbers.ts";
import type { Size } from "../../../../base/geometry/rect.ts";
import { DAY_NAMES, MONTH_NAMES, WEEKS_SHOWN } from "../../../common/text/calendar-dates.ts";
import type { Widget } from "../widget.ts";

const ARROW_WIDTH = 10;
export const HEADING_GAP = 3;
const NAME_PADDING = 8;
const DOUBLE_DIGITS = ["0", "11", "22", "33", "44", "55", "66", "77", "88"];

/** The sizes of a calendar's parts, in pixels. A part that is not shown has none. */
export interface CalendarMetrics {
  readonly monthWidth: number;
  readonly yearWidth: number;
  readonly arrowWidth: number;
  readonly headingHeight: number;
  readonly dayNamesHeight: number;
  readonly narrowestDay: number;
  readonly weekNumberWidth: number;
  readonly rowHeight: number;
  readonly gridHeight: number;
}

export function calendarMetrics(calendar: Widget): CalendarMetrics {
  const { props, style, focusExtent } = calendar;
  const room = (texts: readonly string[]): Size => {
    const sizes = texts.map((text) => calendar.layoutText({ text }).pixels);
    return { width: largest(sizes.map(({ width }) => width)), height: largest(sizes.map(({ height }) => height)) };
  };
  const [hasHeading, hasDayNames] = [props.flag("show-heading", true), props.flag("show-day-names", true)];
  const [months, digits, dayNames] = [room(MONTH_NAMES), room(DOUBLE_DIGITS), room(hasDayNames ? DAY_NAMES : [])];
  const gap = style.number("vertical-separation");
  const rowHeight = digits.height + 2 * focusExtent;
  return {
    monthWidth: hasHeading ? months.width + NAME_PADDING : 0,
    yearWidth: hasHeading ? room(["2000"]).width + NAME_PADDING : 0,
    arrowWidth: props.flag("no-month-change", false) ? 0 : ARROW_WIDTH,
    headingHeight: hasHeading ? months.height + 2 * gap : 0,
    dayNamesHeight: hasDayNames ? dayNames.height + 2 * focusExtent : 0,
    narrowestDay: Math.max(digits.width, dayNames.width),
    weekNumberWidth: props.flag("show-week-numbers", false) ? 2 * half(digits.width) : 0,
    rowHeight,
    gridHeight: (hasDayNames ? gap : 0) + WEEKS_SHOWN * rowHeight,
  };
}

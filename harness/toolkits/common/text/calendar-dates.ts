import type { Report } from "../../../base/diagnostics/diagnostic.ts";
import { clamp } from "../../../base/geometry/numbers.ts";
import type { Properties } from "../builder/properties.ts";

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
export const DAY_NAMES = "Sun Mon Tue Wed Thu Fri Sat".split(" ");

export const WEEKS_SHOWN = 6;
const DAY = 24 * 60 * 60 * 1000;

/** GTK shows today when a scene gives no date. A picture must not change overnight, so we show this. */
const DEFAULT_DATE = { year: 2024, month: 0, day: 15 };

export interface Week {
  /** The ISO number of the week that its Saturday is in. */
  readonly number: number;
  readonly days: readonly { readonly day: number; readonly inMonth: boolean }[];
}

/** The calendar repeats every 400 years, so any year has a twin that `Date` can hold. */
function dateOf(year: number, month: number, day: number): Date {
  return new Date(Date.UTC(2000 + (year % 400), month, day));
}

/** A week belongs to the year that its Thursday is in. */
function weekNumber(thursday: Date): number {
  return Math.floor((thursday.getTime() - Date.UTC(thursday.getUTCFullYear(), 0, 1)) / (7 * DAY)) + 1;
}

/** The weeks shown for a month, which counts from 0. They start on Sunday, at least `lead` days before the month. */
export function weeksOf(year: number, month: number, lead = 0): Week[] {
  const firstShown = 1 - lead - dateOf(year, month, 1 - lead).getUTCDay();
  return Array.from({ length: WEEKS_SHOWN }, (_, row) => {
    const on = (weekday: number): Date => dateOf(year, month, firstShown + 7 * row + weekday);
    const days = DAY_NAMES.map((_name, weekday) => ({
      day: on(weekday).getUTCDate(),
      inMonth: on(weekday).getUTCMonth() === month,
    }));
    return { number: weekNumber(on(DAY_NAMES.indexOf("Thu"))), days };
  });
}

export function shownDate(props: Properties): typeof DEFAULT_DATE {
  const read = (name: keyof typeof DEFAULT_DATE): number => Math.max(0, props.int(name, DEFAULT_DATE[name]));
  return { year: read("year"), month: clamp(read("month"), 0, MONTH_NAMES.length - 1), day: read("day") };
}

export function markedDays(props: Properties): number[] {
  return (props.string("marked-days") ?? "").split("|").map(Number);
}

export function reportMissingDate(type: string, props: Properties, report: Report): void {
  if (Object.keys(DEFAULT_DATE).every((name) => props.has(name))) return;
  const message = `${type}: GTK would show today's date; give "year", "month" and "day" to choose one`;
  report({ rule: "calendar-date", severity: "notice", message, at: props.position("") });
}

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
export const DAY_NAMES = "Sun Mon Tue Wed Thu Fri Sat".split(" ");

export const WEEKS_SHOWN = 6;
const DAY = 24 * 60 * 60 * 1000;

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

/** The weeks shown for a month, which counts from 0. They start on Sunday. */
export function weeksOf(year: number, month: number): Week[] {
  const firstShown = 1 - dateOf(year, month, 1).getUTCDay();
  return Array.from({ length: WEEKS_SHOWN }, (_, row) => {
    const on = (weekday: number): Date => dateOf(year, month, firstShown + 7 * row + weekday);
    const days = DAY_NAMES.map((_name, weekday) => ({
      day: on(weekday).getUTCDate(),
      inMonth: on(weekday).getUTCMonth() === month,
    }));
    return { number: weekNumber(on(DAY_NAMES.indexOf("Thu"))), days };
  });
}

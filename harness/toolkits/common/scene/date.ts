import { InputError } from "../../../base/diagnostics/diagnostic.ts";

/** A calendar's properties for a date. A scene without one must not depend on the day. */
export function dateProperties(date = "2024-01-15"): { year: number; month: number; day: number } {
  const [, year, month, day] = /^(\d+)-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])$/.exec(date) ?? [];
  if (!year) throw new InputError(`GtkCalendar: "date" is "${date}", but must be a date such as 2024-01-15`);
  return { year: Number(year), month: Number(month) - 1, day: Number(day) };
}

import type { WidgetTable } from "../context.ts";
import { Calendar } from "./calendar.ts";
import { Entry, SearchEntry } from "./entry.ts";
import { SpinButton } from "./spin-button.ts";
import { TextView } from "./text-view.ts";

export const TEXT_WIDGETS: WidgetTable = {
  GtkCalendar: Calendar,
  GtkEntry: Entry,
  GtkSearchEntry: SearchEntry,
  GtkSpinButton: SpinButton,
  GtkTextView: TextView,
};

import type { WidgetTable } from "../context.ts";
import { Calendar } from "./calendar.ts";
import { Entry } from "./entry.ts";
import { Label } from "./label.ts";
import { Ruler } from "./ruler.ts";
import { SpinButton } from "./spin-button.ts";
import { TextView } from "./text-view.ts";

export const TEXT_WIDGETS: WidgetTable = {
  GtkLabel: Label,
  GtkEntry: Entry,
  GtkSpinButton: SpinButton,
  GtkTextView: TextView,
  GtkCalendar: Calendar,
  GtkRuler: Ruler,
  GtkHRuler: Ruler,
  GtkVRuler: Ruler,
};

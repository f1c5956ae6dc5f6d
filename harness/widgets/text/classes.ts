import type { WidgetTable } from "../context.ts";
import { Entry } from "./entry.ts";
import { Label } from "./label.ts";

export const TEXT_WIDGETS: WidgetTable = {
  GtkLabel: Label,
  GtkEntry: Entry,
};

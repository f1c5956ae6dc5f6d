import type { WidgetTable } from "../context.ts";
import { Arrow } from "./arrow.ts";
import { Scrollbar } from "./scrollbar.ts";

export const CONTROL_WIDGETS: WidgetTable = {
  GtkArrow: Arrow,
  GtkHScrollbar: Scrollbar,
  GtkVScrollbar: Scrollbar,
};

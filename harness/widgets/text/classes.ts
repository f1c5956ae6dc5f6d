import type { WidgetTable } from "../context.ts";
import { Label } from "./label.ts";

export const TEXT_WIDGETS: WidgetTable = { GtkLabel: Label };

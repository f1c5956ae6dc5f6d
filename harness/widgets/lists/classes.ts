import type { WidgetTable } from "../context.ts";

export const LIST_WIDGETS: WidgetTable = {};

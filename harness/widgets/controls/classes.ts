import type { WidgetTable } from "../context.ts";

export const CONTROL_WIDGETS: WidgetTable = {};

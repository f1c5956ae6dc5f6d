import type { WidgetTable } from "../context.ts";

export const MENU_WIDGETS: WidgetTable = {};

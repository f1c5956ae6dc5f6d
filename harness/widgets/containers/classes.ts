import type { WidgetTable } from "../context.ts";

export const CONTAINER_WIDGETS: WidgetTable = {};

import type { WidgetTable } from "../context.ts";
import { Notebook } from "./notebook/notebook.ts";
import { Stack } from "./stack.ts";
import { StackSidebar } from "./stack-sidebar.ts";
import { StackSwitcher } from "./stack-switcher.ts";

export const PAGE_WIDGETS: WidgetTable = {
  GtkNotebook: Notebook,
  GtkStack: Stack,
  GtkStackSidebar: StackSidebar,
  GtkStackSwitcher: StackSwitcher,
};

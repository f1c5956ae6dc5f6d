import type { WidgetTable } from "../context.ts";
import { ActionBar } from "./action-bar.ts";
import { InfoBar } from "./info-bar.ts";
import { SearchBar } from "./search-bar.ts";
import { Statusbar } from "./statusbar.ts";

export const BAR_WIDGETS: WidgetTable = {
  GtkActionBar: ActionBar,
  GtkInfoBar: InfoBar,
  GtkSearchBar: SearchBar,
  GtkStatusbar: Statusbar,
};

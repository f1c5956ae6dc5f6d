import { BAR_WIDGETS } from "./bars/classes.ts";
import { BASIC_WIDGETS } from "./basic/classes.ts";
import { BUTTON_WIDGETS } from "./buttons/classes.ts";
import { CONTAINER_WIDGETS } from "./containers/classes.ts";
import type { WidgetTable } from "./context.ts";
import { CONTROL_WIDGETS } from "./controls/classes.ts";
import { LIST_WIDGETS } from "./lists/classes.ts";
import { MENU_WIDGETS } from "./menus/classes.ts";
import { PAGE_WIDGETS } from "./pages/classes.ts";
import { SHORTCUT_WIDGETS } from "./shortcuts/classes.ts";
import { TEXT_WIDGETS } from "./text/classes.ts";
import { WINDOW_WIDGETS } from "./windows/classes.ts";

/** Every class that we lay out and draw, by its GTK name. One with no entry is drawn as its nearest ancestor that has one. */
export const WIDGETS: Partial<WidgetTable> = {
  ...BASIC_WIDGETS,
  ...BUTTON_WIDGETS,
  ...CONTAINER_WIDGETS,
  ...BAR_WIDGETS,
  ...CONTROL_WIDGETS,
  ...MENU_WIDGETS,
  ...LIST_WIDGETS,
  ...PAGE_WIDGETS,
  ...SHORTCUT_WIDGETS,
  ...TEXT_WIDGETS,
  ...WINDOW_WIDGETS,
};

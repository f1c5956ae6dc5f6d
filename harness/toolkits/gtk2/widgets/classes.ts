import { BASIC_WIDGETS } from "./basic/classes.ts";
import { CONTAINER_WIDGETS } from "./containers/classes.ts";
import type { WidgetTable } from "./context.ts";
import { CONTROL_WIDGETS } from "./controls/classes.ts";
import { LIST_WIDGETS } from "./lists/classes.ts";
import { MENU_WIDGETS } from "./menus/classes.ts";
import { TEXT_WIDGETS } from "./text/classes.ts";

/** Every class that we lay out and paint, by its GTK name. One with no entry is drawn as its nearest ancestor that has one. */
export const WIDGETS: Partial<WidgetTable> = {
  // A plain window cannot hold its pages.
  GtkAssistant: undefined,
  ...BASIC_WIDGETS,
  ...TEXT_WIDGETS,
  ...CONTAINER_WIDGETS,
  ...CONTROL_WIDGETS,
  ...MENU_WIDGETS,
  ...LIST_WIDGETS,
};

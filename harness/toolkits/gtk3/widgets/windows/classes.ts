import type { WidgetTable } from "../context.ts";
import { Window } from "./window.ts";

export const WINDOW_WIDGETS: WidgetTable = {
  GtkWindow: Window,
  GtkApplicationWindow: Window,
  GtkOffscreenWindow: Window,
};

import type { WidgetTable } from "../context.ts";
import { AboutDialog } from "./about-dialog.ts";
import { Dialog } from "./dialog.ts";
import { HeaderBar } from "./header-bar.ts";
import { MessageDialog } from "./message-dialog.ts";
import { Window } from "./window.ts";

export const WINDOW_WIDGETS: WidgetTable = {
  GtkWindow: Window,
  GtkApplicationWindow: Window,
  GtkOffscreenWindow: Window,
  GtkAboutDialog: AboutDialog,
  GtkDialog: Dialog,
  GtkMessageDialog: MessageDialog,
  GtkHeaderBar: HeaderBar,
};

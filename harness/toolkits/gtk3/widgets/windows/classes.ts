import type { WidgetTable } from "../context.ts";
import { AboutDialog } from "./about-dialog.ts";
import { Assistant } from "./assistant.ts";
import { Dialog } from "./dialog.ts";
import { HeaderBar } from "./header-bar.ts";
import { MessageDialog } from "./message-dialog.ts";
import { Window } from "./window.ts";

export const WINDOW_WIDGETS: WidgetTable = {
  GtkWindow: Window,
  GtkApplicationWindow: Window,
  GtkOffscreenWindow: Window,
  GtkAboutDialog: AboutDialog,
  GtkAssistant: Assistant,
  GtkDialog: Dialog,
  GtkMessageDialog: MessageDialog,
  GtkHeaderBar: HeaderBar,
};

import type { WidgetTable } from "../context.ts";
import { AspectFrame } from "./aspect-frame.ts";
import { ButtonBox } from "./button-box.ts";
import { Dialog } from "./dialog.ts";
import { EventBox } from "./event-box.ts";
import { Expander } from "./expander.ts";
import { Fixed } from "./fixed.ts";
import { Frame } from "./frame.ts";
import { HandleBox } from "./handle-box.ts";
import { InfoBar } from "./info-bar.ts";
import { Layout } from "./layout.ts";
import { MessageDialog } from "./message-dialog.ts";
import { Notebook } from "./notebook/notebook.ts";
import { Paned } from "./paned.ts";
import { ScrolledWindow } from "./scrolled-window.ts";
import { Table } from "./table.ts";
import { Viewport } from "./viewport.ts";

export const CONTAINER_WIDGETS: WidgetTable = {
  GtkAspectFrame: AspectFrame,
  GtkDialog: Dialog,
  GtkEventBox: EventBox,
  GtkExpander: Expander,
  GtkFixed: Fixed,
  GtkFrame: Frame,
  GtkHandleBox: HandleBox,
  GtkHButtonBox: ButtonBox,
  GtkHPaned: Paned,
  GtkInfoBar: InfoBar,
  GtkLayout: Layout,
  GtkMessageDialog: MessageDialog,
  GtkNotebook: Notebook,
  GtkScrolledWindow: ScrolledWindow,
  GtkTable: Table,
  GtkVButtonBox: ButtonBox,
  GtkViewport: Viewport,
  GtkVPaned: Paned,
};

import type { WidgetTable } from "../context.ts";
import { ButtonBox } from "./button-box.ts";
import { EventBox } from "./event-box.ts";
import { Expander } from "./expander.ts";
import { Fixed, Layout } from "./fixed.ts";
import { AspectFrame, Frame } from "./frame.ts";
import { Grid } from "./grid.ts";
import { HandleBox } from "./handle-box.ts";
import { Overlay } from "./overlay.ts";
import { Paned } from "./paned.ts";
import { Revealer } from "./revealer.ts";
import { ScrolledWindow } from "./scrolled-window.ts";
import { Table } from "./table.ts";
import { Viewport } from "./viewport.ts";

export const CONTAINER_WIDGETS: WidgetTable = {
  GtkAspectFrame: AspectFrame,
  GtkButtonBox: ButtonBox,
  GtkHButtonBox: ButtonBox,
  GtkVButtonBox: ButtonBox,
  GtkEventBox: EventBox,
  GtkExpander: Expander,
  GtkFixed: Fixed,
  GtkFrame: Frame,
  GtkGrid: Grid,
  GtkHandleBox: HandleBox,
  GtkLayout: Layout,
  GtkOverlay: Overlay,
  GtkPaned: Paned,
  GtkHPaned: Paned,
  GtkVPaned: Paned,
  GtkRevealer: Revealer,
  GtkScrolledWindow: ScrolledWindow,
  GtkTable: Table,
  GtkViewport: Viewport,
};

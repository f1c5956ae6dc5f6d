import type { WidgetTable } from "../context.ts";
import { AspectFrame } from "./aspect-frame.ts";
import { EventBox } from "./event-box.ts";
import { Frame } from "./frame.ts";
import { Table } from "./table.ts";

export const CONTAINER_WIDGETS: WidgetTable = {
  GtkAspectFrame: AspectFrame,
  GtkEventBox: EventBox,
  GtkFrame: Frame,
  GtkTable: Table,
};

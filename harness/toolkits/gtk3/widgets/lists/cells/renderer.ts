import { type CellClass, RowRenderer } from "../../../../common/lists/renderer.ts";
import type { Widget } from "../../widget.ts";
import type { Cell } from "./cell.ts";
import { IconCell } from "./icon-cell.ts";
import { ProgressCell } from "./progress-cell.ts";
import { SpinnerCell } from "./spinner-cell.ts";
import { AcceleratorCell, TextCell } from "./text-cell.ts";
import { ToggleCell } from "./toggle-cell.ts";

const CELLS = new Map<string, CellClass<Widget, Cell>>([
  ["GtkCellRendererText", TextCell],
  ["GtkCellRendererCombo", TextCell],
  ["GtkCellRendererSpin", TextCell],
  ["GtkCellRendererAccel", AcceleratorCell],
  ["GtkCellRendererToggle", ToggleCell],
  ["GtkCellRendererPixbuf", IconCell],
  ["GtkCellRendererProgress", ProgressCell],
  ["GtkCellRendererSpinner", SpinnerCell],
]);

export class CellRenderer extends RowRenderer<Widget, Cell> {
  protected override readonly classes = CELLS;
}

import type { WidgetTable } from "../context.ts";
import { CellView } from "./cell-view.ts";
import { ComboBox } from "./combo-box.ts";
import { FlowBox, FlowBoxChild } from "./flow-box.ts";
import { IconView } from "./icon-view.ts";
import { ListBox, ListBoxRow } from "./list-box.ts";
import { TreeView } from "./tree/tree-view.ts";

export const LIST_WIDGETS: WidgetTable = {
  GtkCellView: CellView,
  GtkComboBox: ComboBox,
  GtkComboBoxText: ComboBox,
  GtkFlowBox: FlowBox,
  GtkFlowBoxChild: FlowBoxChild,
  GtkIconView: IconView,
  GtkListBox: ListBox,
  GtkListBoxRow: ListBoxRow,
  GtkTreeView: TreeView,
};

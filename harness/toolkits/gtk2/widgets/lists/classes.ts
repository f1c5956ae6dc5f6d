import type { WidgetTable } from "../context.ts";
import { CellView } from "./cell-view.ts";
import { ComboBox } from "./combo-box.ts";
import { IconView } from "./icons/icon-view.ts";
import { TreeView } from "./tree/tree-view.ts";

export const LIST_WIDGETS: WidgetTable = {
  GtkCellView: CellView,
  GtkComboBox: ComboBox,
  GtkComboBoxEntry: ComboBox,
  GtkComboBoxText: ComboBox,
  GtkIconView: IconView,
  GtkTreeView: TreeView,
};

import type { CellNode } from "../../common/scene/cells.ts";
import type { WidgetProps as SharedWidgetProps } from "../../common/scene/define.ts";
import * as shared from "../../common/scene/lists.ts";
import { type ContainerProps, container, node, viaShared, type WidgetNode, type WidgetProps } from "./define.ts";

export {
  type CellNode,
  type FromColumn,
  fromColumn,
  iconCell,
  progressCell,
  spinnerCell,
  textCell,
  toggleCell,
} from "../../common/scene/cells.ts";
export type { ColumnNode, ItemRow, RowValues, TreeRow } from "../../common/scene/lists.ts";

/** What GTK 2's function of the same name takes, besides what all its widgets do. */
type Own<Props> = Omit<Props, keyof SharedWidgetProps>;

export interface TreeViewProps extends WidgetProps, Omit<Own<shared.TreeViewProps>, "rulesHint"> {
  /** The indices of the top-level rows that are drawn as a line. */
  readonly separators?: readonly number[];
}

export type IconViewProps = WidgetProps & Omit<Own<shared.IconViewProps>, "margin">;
export type ComboBoxProps = WidgetProps & Own<shared.ComboBoxProps>;
export type ColumnProps = Omit<shared.ColumnProps, "state"> & { readonly state?: "hover" | "active" };

export interface ItemProps extends ContainerProps {
  readonly selected?: boolean;
}

export interface FlowBoxProps extends ContainerProps {
  readonly minChildrenPerLine?: number;
  readonly maxChildrenPerLine?: number;
  readonly homogeneous?: boolean;
  readonly rowSpacing?: number;
  readonly columnSpacing?: number;
}

/** A list, or a tree when a row has `children`. */
export function treeView(props: TreeViewProps, ...columns: shared.ColumnNode[]): WidgetNode {
  return viaShared(props, (all) => shared.treeView(all, ...columns));
}

export function column({ state, ...props }: ColumnProps, ...cells: CellNode[]): shared.ColumnNode {
  return shared.column({ ...props, ...(state && { state: state === "hover" ? "prelight" : state }) }, ...cells);
}

export function iconView(props: IconViewProps, ...cells: CellNode[]): WidgetNode {
  return viaShared(props, (all) => shared.iconView(all, ...cells));
}

/** A combo box of any cells. Without cells, it shows each row's first value as text. */
export function comboBox(
  props: ComboBoxProps & { readonly rows?: readonly shared.RowValues[] } = {},
  ...cells: CellNode[]
): WidgetNode {
  return viaShared(props, (all) => shared.comboBox(all, ...cells));
}

export function comboBoxText(
  props: ComboBoxProps & { readonly items?: readonly string[]; readonly hasEntry?: boolean } = {},
): WidgetNode {
  return viaShared(props, shared.comboBoxText);
}

export const listBox = container<ContainerProps, "row">("GtkListBox");

export function listBoxRow(
  props: ItemProps & { readonly activatable?: boolean },
  child: WidgetNode,
): WidgetNode<"row"> {
  return node("GtkListBoxRow", { selected: false, ...props }, [child]);
}

export const flowBox = container<FlowBoxProps, "flow-child">("GtkFlowBox");

export function flowBoxChild(props: ItemProps, child: WidgetNode): WidgetNode<"flow-child"> {
  return node("GtkFlowBoxChild", { selected: false, ...props }, [child]);
}

import { type ChildSpec, objectSpec, type Tag, tag } from "../../../model/object-spec.ts";
import { type Mark, markTag } from "../lists/marks.ts";
import { storeSpec } from "../lists/store-spec.ts";
import { type CellNode, fromColumn, textCell } from "./cells.ts";
import { type ContainerProps, node, toPropertySet, type WidgetNode, type WidgetProps } from "./define.ts";

export * from "./cells.ts";

/** A row's values, which cells pick from with `fromColumn`. */
export type RowValues = readonly (string | number | boolean | undefined)[];

export interface ItemRow {
  readonly values: RowValues;
  readonly selected?: boolean;
  /** Has the focus ring when the view is focused. By default the first selected row has, or else the first row. */
  readonly cursor?: boolean;
}

export interface TreeRow extends ItemRow {
  /** Makes the model a tree, even when empty. */
  readonly children?: readonly (RowValues | TreeRow)[];
  readonly expanded?: boolean;
  readonly hovered?: boolean;
  /** Puts the pointer over the row's expander, or holds the button down on it. */
  readonly expander?: "prelight" | "active";
}

export interface ComboBoxProps extends ContainerProps {
  /** The index of the row shown. */
  readonly active?: number;
  readonly hasFrame?: boolean;
  readonly buttonSensitivity?: "auto" | "on" | "off";
}

export interface TextComboProps extends ComboBoxProps {
  readonly items?: readonly string[];
}

export interface TreeViewProps extends WidgetProps {
  readonly rows?: readonly (RowValues | TreeRow)[];
  readonly headersVisible?: boolean;
  /** Asks for rows in alternating colours. */
  readonly rulesHint?: boolean;
  readonly enableGridLines?: "none" | "horizontal" | "vertical" | "both";
  readonly enableTreeLines?: boolean;
  readonly showExpanders?: boolean;
  readonly levelIndentation?: number;
}

export interface ColumnProps {
  readonly title?: string;
  /** Of the title, from 0 to 1. */
  readonly alignment?: number;
  /** Shows the sort mark. */
  readonly sort?: "ascending" | "descending";
  /** The state of the header, which this makes clickable. */
  readonly state?: "prelight" | "active";
  /** Gives the header the focus. */
  readonly focused?: boolean;
  readonly clickable?: boolean;
  readonly resizable?: boolean;
  readonly visible?: boolean;
  readonly expand?: boolean;
  readonly fixedWidth?: number;
  readonly minWidth?: number;
  readonly maxWidth?: number;
  /** Between its cells. */
  readonly spacing?: number;
}

export interface ColumnNode extends WidgetNode<"column"> {
  readonly marks: readonly Mark[];
}

export interface IconViewProps extends WidgetProps {
  readonly rows?: readonly (RowValues | ItemRow)[];
  /** Items in a row. The default is as many as fit. */
  readonly columns?: number;
  readonly itemWidth?: number;
  /** `horizontal` puts an item's cells side by side. */
  readonly itemOrientation?: "horizontal" | "vertical";
  readonly itemPadding?: number;
  readonly spacing?: number;
  readonly rowSpacing?: number;
  readonly columnSpacing?: number;
  readonly margin?: number;
}

function combo(
  type: string,
  props: ComboBoxProps,
  rows: readonly RowValues[],
  own: object,
  cells: readonly CellNode[] = [],
): WidgetNode {
  const all = { model: storeSpec(rows), ...own, ...props, part: props.state && "button" };
  return node(type, all, cells);
}

/** A combo box of any cells. Without cells, it shows each row's first value as text. */
export function comboBox(
  { rows = [], ...props }: ComboBoxProps & { readonly rows?: readonly RowValues[] } = {},
  ...cells: CellNode[]
): WidgetNode {
  return combo("GtkComboBox", props, rows, {}, orText(cells));
}

export function comboBoxText({
  items = [],
  hasEntry,
  ...props
}: TextComboProps & { readonly hasEntry?: boolean } = {}): WidgetNode {
  const own = hasEntry ? { hasEntry, entryTextColumn: 0 } : {};
  return combo(
    "GtkComboBoxText",
    props,
    items.map((item) => [item]),
    own,
  );
}

export function comboBoxEntry({ items = [], ...props }: TextComboProps = {}): WidgetNode {
  return combo(
    "GtkComboBoxEntry",
    props,
    items.map((item) => [item]),
    { textColumn: 0 },
  );
}

/** Shows cells whose properties are all given outright. */
export function cellView(props: WidgetProps & { readonly background?: string } = {}, ...cells: CellNode[]): WidgetNode {
  return node("GtkCellView", props, cells);
}

function orText(cells: readonly CellNode[]): readonly CellNode[] {
  return cells.length > 0 ? cells : [textCell({ text: fromColumn(0) })];
}

function byPath(rows: readonly (RowValues | TreeRow)[], prefix = ""): [path: string, row: TreeRow][] {
  return rows.flatMap((row, index) => {
    if ("length" in row) return [];
    const path = `${prefix}${index}`;
    return [[path, row], ...(row.expanded ? byPath(row.children ?? [], `${path}:`) : [])];
  });
}

function rowMarks(rows: readonly (RowValues | TreeRow)[]): Tag[] {
  const marked = byPath(rows);
  const [cursor = "0"] = marked.find(([, row]) => row.cursor) ?? marked.find(([, row]) => row.selected) ?? [];
  const marks = marked.flatMap(([path, { expanded, selected, hovered, expander }]) => {
    const own = [expanded && "expanded", selected && "selected", (hovered || expander) && "hovered"] as const;
    return [...own, expander && (`expander-${expander}` as const)].flatMap((mark) => (mark ? markTag(mark, path) : []));
  });
  return [...marks, markTag("cursor", cursor)];
}

export function column({ sort, state, focused, fixedWidth, ...props }: ColumnProps, ...cells: CellNode[]): ColumnNode {
  const { values } = toPropertySet({
    ...((state || focused) && { clickable: true }),
    ...(sort && { sortIndicator: true, sortOrder: sort }),
    ...(fixedWidth !== undefined && { sizing: "fixed", fixedWidth }),
    ...props,
  });
  const marks = [...(focused ? (["header-focused"] as const) : []), ...(state ? ([`header-${state}`] as const) : [])];
  const object = { ...objectSpec("GtkTreeViewColumn", values), children: orText(cells) };
  return { object, packing: toPropertySet({}), tags: [], marks };
}

function view(
  type: string,
  { rows = [], ...props }: TreeViewProps,
  children: readonly ChildSpec[],
  marks: readonly Tag[] = [],
): WidgetNode {
  const all = { model: storeSpec(rows), ...props };
  return node(type, all, children, [tag("marks", {}, [...rowMarks(rows), ...marks])]);
}

/** A list, or a tree when a row has `children`. Put it in a `scrolledWindow` to get a frame and scrollbars. */
export function treeView(props: TreeViewProps, ...columns: ColumnNode[]): WidgetNode {
  const headerMarks = columns.flatMap(({ marks = [] }, index) => marks.map((mark) => markTag(mark, `${index}`)));
  return view("GtkTreeView", props, columns, headerMarks);
}

/** A grid of items. It asks for no room at first, so give it a size or put it in a window that has one. */
export function iconView(props: IconViewProps, ...cells: CellNode[]): WidgetNode {
  return view("GtkIconView", props, orText(cells));
}

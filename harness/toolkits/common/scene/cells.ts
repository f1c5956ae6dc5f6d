import type { Ellipsize, Underline, WrapMode } from "../../../graphics/text/types.ts";
import { objectSpec, tag } from "../../../model/object-spec.ts";
import { toPropertySet, type WidgetNode } from "./define.ts";

/** One of GTK's sizes, or one that the scene or the theme declares. */
export type IconSize =
  "gtk-menu" | "gtk-small-toolbar" | "gtk-large-toolbar" | "gtk-button" | "gtk-dnd" | "gtk-dialog" | (string & {});

/** Stands for a value that each row gives. */
export interface FromColumn {
  readonly column: number;
}

/** Takes a cell's property from each row's value at this index. */
export function fromColumn(column: number): FromColumn {
  return { column };
}

/** Each property is either the same in every row, or `fromColumn(index)`. */
export type PerRow<Props> = { readonly [Name in keyof Props]?: Props[Name] | FromColumn };

export type CellNode = WidgetNode<"cell">;

export interface CellProps {
  visible: boolean;
  sensitive: boolean;
  xalign: number;
  yalign: number;
  xpad: number;
  ypad: number;
  width: number;
  height: number;
  cellBackground: string;
}

export interface TextCellProps extends CellProps {
  text: string;
  markup: string;
  /** Colours, which a selected row ignores. */
  foreground: string;
  background: string;
  /** A Pango font description, such as `Serif Italic 12`. */
  font: string;
  weight: number;
  style: "normal" | "oblique" | "italic";
  scale: number;
  rise: number;
  underline: Underline;
  strikethrough: boolean;
  ellipsize: Ellipsize;
  widthChars: number;
  wrapWidth: number;
  wrapMode: WrapMode;
  alignment: "left" | "center" | "right";
  editable: boolean;
}

export interface ToggleCellProps extends CellProps {
  active: boolean;
  inconsistent: boolean;
  radio: boolean;
  activatable: boolean;
  indicatorSize: number;
}

export interface IconCellProps extends CellProps {
  stock: string;
  iconName: string;
  /** An image file, relative to the scene. */
  file: string;
  size: IconSize;
  /** Tints the icon in a selected or hovered row. */
  followState: boolean;
}

export interface ProgressCellProps extends CellProps {
  /** From 0 to 100. */
  value: number;
  text: string;
  /** Above 0, shows a moving block at this step in place of the value. */
  pulse: number;
  orientation: "left-to-right" | "right-to-left" | "bottom-to-top" | "top-to-bottom";
  textXalign: number;
  textYalign: number;
}

export interface SpinnerCellProps extends CellProps {
  active: boolean;
  pulse: number;
}

/** GTK's own sizes in order. The property that takes one is a number, counted from 1. */
const ICON_SIZES = ["gtk-menu", "gtk-small-toolbar", "gtk-large-toolbar", "gtk-button", "gtk-dnd", "gtk-dialog"];

function cell(type: string, props: object): CellNode {
  const entries = Object.entries(toPropertySet(props).values);
  const shared = entries.filter(([, value]) => typeof value !== "object");
  const attributes = entries.flatMap(([name, value]) =>
    typeof value === "object" && "column" in value ? tag("attribute", { name }, `${value.column}`) : [],
  );
  const tags = attributes.length > 0 ? [tag("attributes", {}, attributes)] : [];
  return { object: objectSpec(type, Object.fromEntries(shared)), packing: toPropertySet({}), tags };
}

export function textCell(props: PerRow<TextCellProps> = {}): CellNode {
  return cell("GtkCellRendererText", props);
}

export function toggleCell(props: PerRow<ToggleCellProps> = {}): CellNode {
  return cell("GtkCellRendererToggle", props);
}

export function iconCell({ stock, file, size, ...props }: PerRow<IconCellProps> = {}): CellNode {
  const stockSize = typeof size === "string" && ICON_SIZES.includes(size) ? ICON_SIZES.indexOf(size) + 1 : size;
  return cell("GtkCellRendererPixbuf", { ...props, stockId: stock, pixbuf: file, stockSize });
}

export function progressCell(props: PerRow<ProgressCellProps> = {}): CellNode {
  return cell("GtkCellRendererProgress", props);
}

export function spinnerCell(props: PerRow<SpinnerCellProps> = {}): CellNode {
  return cell("GtkCellRendererSpinner", props);
}

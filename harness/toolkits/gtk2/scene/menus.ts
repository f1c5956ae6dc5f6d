import { type ChildSpec, objectSpec, type Tag } from "../../../model/object-spec.ts";
import { acceleratorTag } from "../../common/builder/accelerator-tag.ts";
import { type ContainerProps, node, type WidgetNode } from "../../common/scene/define.ts";
import type { PackDirection } from "../../common/widgets/menu-flow.ts";
import type { ToolbarStyle } from "../../common/widgets/toolbar-style.ts";
import type { Orientation } from "../paint/enums.ts";
import type { IconSize } from "./basic.ts";
import type { LabelProps } from "./text.ts";

type MenuNode = WidgetNode<"menu">;
type MenuItemNode = WidgetNode<"menu-item">;
type ToolItemNode = WidgetNode<"tool-item">;

/** None of these widgets ever shows the keyboard focus. */
type UnfocusedProps = Omit<ContainerProps, "focused" | "canFocus">;

export interface MenuProps extends UnfocusedProps {
  /** False drops the room for check marks from a menu that has none. */
  readonly reserveToggleSize?: boolean;
}

export interface MenuBarProps extends UnfocusedProps {
  /** The way that the items follow one another. */
  readonly packDirection?: PackDirection;
  /** The way that each item's icon and label do. */
  readonly childPackDirection?: PackDirection;
}

export interface MenuItemProps extends UnfocusedProps {
  /** An underscore marks the mnemonic, unless `useUnderline` is false. */
  readonly label?: string;
  readonly useUnderline?: boolean;
  /** As in a gtkrc: `<Control><Shift>s`. */
  readonly accelerator?: string;
  /** Gives the item its arrow. The submenu itself is not shown. */
  readonly submenu?: MenuNode;
  /** Sends the last item of a menu bar to the far end. */
  readonly rightJustified?: boolean;
}

export interface ImageMenuItemProps extends MenuItemProps {
  /** Takes the label, the icon and the accelerator from this stock id. */
  readonly stock?: string;
  readonly image?: WidgetNode;
  /** Shows the icon whatever `gtk-menu-images` says. */
  readonly alwaysShowImage?: boolean;
}

export interface CheckMenuItemProps extends MenuItemProps {
  readonly active?: boolean;
  readonly inconsistent?: boolean;
  readonly drawAsRadio?: boolean;
}

export interface AccelLabelProps extends LabelProps {
  /** As in a gtkrc: `<Control>n`. It shows when the label has room to spare. */
  readonly accelerator?: string;
}

export interface ToolbarProps extends UnfocusedProps {
  readonly orientation?: Orientation;
  /** The default is the theme's `gtk-toolbar-style`. */
  readonly toolbarStyle?: ToolbarStyle;
  /** The default is the theme's `gtk-toolbar-icon-size`. */
  readonly iconSize?: IconSize;
  /** With the overflow arrow, which is the default, a toolbar does not ask for room for its items. */
  readonly showArrow?: boolean;
  /** Gives `state` to the overflow arrow. */
  readonly part?: "arrow";
}

export interface ToolItemProps extends UnfocusedProps {
  readonly visibleHorizontal?: boolean;
  readonly visibleVertical?: boolean;
}

export interface SeparatorToolItemProps extends ToolItemProps {
  /** False leaves a blank space. */
  readonly draw?: boolean;
}

export interface ToolButtonProps extends ToolItemProps {
  readonly label?: string;
  /** Drops the mnemonic's underscore from `label`. */
  readonly useUnderline?: boolean;
  /** Takes the icon, and the label unless one is given, from this stock id. */
  readonly stock?: string;
  /** A name in the icon theme. */
  readonly iconName?: string;
  readonly iconWidget?: WidgetNode;
  readonly labelWidget?: WidgetNode;
  /** Shows the label in the `both-horiz` style. */
  readonly isImportant?: boolean;
}

export interface ToggleToolButtonProps extends ToolButtonProps {
  readonly active?: boolean;
}

export interface MenuToolButtonProps extends ToolButtonProps {
  /** Without one, the arrow is insensitive. The menu itself is not shown. */
  readonly menu?: MenuNode;
  /** The half that `state` is for. */
  readonly part?: "button" | "arrow";
}

function acceleratorTags(text: string | undefined): Tag[] {
  return text === undefined ? [] : [acceleratorTag(text)];
}

/** A pop-up menu: a scene's root, a submenu, or the choices of an option menu. */
export function menu(props: MenuProps = {}, ...items: MenuItemNode[]): MenuNode {
  return node("GtkMenu", props, items);
}

export function menuBar(props: MenuBarProps = {}, ...items: MenuItemNode[]): WidgetNode {
  return node("GtkMenuBar", props, items);
}

function itemNode(type: string, { accelerator, submenu, ...props }: MenuItemProps, child?: WidgetNode): MenuItemNode {
  const children: ChildSpec[] = [...(child ? [child] : []), ...(submenu ? [{ ...submenu, role: "submenu" }] : [])];
  const all = { ...(props.label !== undefined && { useUnderline: true }), ...props };
  return node(type, all, children, acceleratorTags(accelerator));
}

/** An item with a `label`, or with any child in its place. */
export function menuItem(props: MenuItemProps = {}, child?: WidgetNode): MenuItemNode {
  return itemNode("GtkMenuItem", props, child);
}

export function imageMenuItem({ stock, image, ...props }: ImageMenuItemProps = {}, child?: WidgetNode): MenuItemNode {
  const fromStock = stock !== undefined && { label: stock, useStock: true };
  const accelGroup = fromStock && props.accelerator === undefined ? objectSpec("GtkAccelGroup") : undefined;
  const all = { ...props, ...fromStock, accelGroup, image: image?.object };
  return itemNode("GtkImageMenuItem", all, child);
}

export function checkMenuItem(props: CheckMenuItemProps = {}, child?: WidgetNode): MenuItemNode {
  return itemNode("GtkCheckMenuItem", props, child);
}

/** Each radio item stands alone, and is chosen only when `active` says so. */
export function radioMenuItem(props: CheckMenuItemProps = {}, child?: WidgetNode): MenuItemNode {
  return itemNode("GtkRadioMenuItem", props, child);
}

export function separatorMenuItem(props: UnfocusedProps = {}): MenuItemNode {
  return node("GtkSeparatorMenuItem", props);
}

export function tearoffMenuItem(props: UnfocusedProps = {}): MenuItemNode {
  return node("GtkTearoffMenuItem", props);
}

export function accelLabel({ accelerator, ...props }: AccelLabelProps = {}): WidgetNode {
  const all = { ...props, accelWidget: accelerator === undefined ? undefined : menuItem({ accelerator }).object };
  return node("GtkAccelLabel", all);
}

/** A closed option menu. It shows the first item, and is large enough for any. */
export function optionMenu(props: ContainerProps = {}, ...items: MenuItemNode[]): WidgetNode {
  const all = { ...props, menu: menu({}, ...items).object };
  return node("GtkOptionMenu", all);
}

export function toolbar(props: ToolbarProps = {}, ...items: ToolItemNode[]): WidgetNode {
  return node("GtkToolbar", props, items);
}

/** Holds any widget in a toolbar. */
export function toolItem(props: ToolItemProps = {}, child?: WidgetNode): ToolItemNode {
  return node("GtkToolItem", props, child ? [child] : []);
}

export function separatorToolItem(props: SeparatorToolItemProps = {}): ToolItemNode {
  return node("GtkSeparatorToolItem", props);
}

function toolButtonNode(type: string, { stock, iconWidget, labelWidget, ...props }: ToolButtonProps): ToolItemNode {
  // Only the button inside can be held down; the item would merely take the state.
  const part = props.state === "active" ? "button" : undefined;
  const all = { part, ...props, stockId: stock, iconWidget: iconWidget?.object, labelWidget: labelWidget?.object };
  return node(type, all);
}

export function toolButton(props: ToolButtonProps = {}): ToolItemNode {
  return toolButtonNode("GtkToolButton", props);
}

export function toggleToolButton(props: ToggleToolButtonProps = {}): ToolItemNode {
  return toolButtonNode("GtkToggleToolButton", props);
}

/** Each radio button stands alone, and is chosen only when `active` says so. */
export function radioToolButton({ active, ...props }: ToggleToolButtonProps = {}): ToolItemNode {
  // An unchosen button needs a chosen one in its group, so one is made that never shows.
  const all = { ...props, group: active ? undefined : objectSpec("GtkRadioToolButton") };
  return toolButtonNode("GtkRadioToolButton", all);
}

export function menuToolButton({ menu: choices, ...props }: MenuToolButtonProps = {}): ToolItemNode {
  const all = { ...props, menu: choices?.object };
  return toolButtonNode("GtkMenuToolButton", all);
}

import { acceleratorTag } from "../../common/builder/accelerator-tag.ts";
import {
  bin,
  type ContainerProps,
  container,
  inRole,
  leaf,
  node,
  type Orientation,
  type Side,
  type WidgetNode,
  type WidgetProps,
} from "./define.ts";

export interface MenuItemProps extends WidgetProps {
  /** An underscore marks the mnemonic. */
  readonly label?: string;
  /** Such as `<Control>q`. */
  readonly accelerator?: string;
  /** It is closed, so only its arrow shows. */
  readonly submenu?: WidgetNode<"menu">;
}

export interface CheckMenuItemProps extends MenuItemProps {
  readonly active?: boolean;
  readonly inconsistent?: boolean;
}

export interface ToolbarProps extends ContainerProps {
  readonly orientation?: Orientation;
  readonly toolbarStyle?: "icons" | "text" | "both" | "both-horiz";
  readonly iconSize?: "menu" | "small-toolbar" | "large-toolbar";
  /** False makes it as long as all its items. */
  readonly showArrow?: boolean;
}

export interface ToolButtonProps extends WidgetProps {
  readonly label?: string;
  readonly iconName?: string;
  /** Shows the label beside the icon in the style `both-horiz`. */
  readonly isImportant?: boolean;
}

export interface PopoverProps extends ContainerProps {
  /** The id of the widget that it points at. */
  readonly relativeTo: string;
  readonly position?: Side;
}

export interface ModelButtonProps extends WidgetProps {
  readonly text?: string;
  readonly role?: "normal" | "check" | "radio";
  readonly active?: boolean;
  /** Gives it the arrow of a submenu. */
  readonly menuName?: string;
  readonly inverted?: boolean;
  readonly centered?: boolean;
}

/** A scene's root, or a submenu. */
export const menu = container<ContainerProps, "menu-item", "menu">("GtkMenu");
export const menuBar = container<ContainerProps, "menu-item">("GtkMenuBar");

function item(
  type: string,
  { accelerator, submenu, ...props }: MenuItemProps,
  own: object = {},
): WidgetNode<"menu-item"> {
  const tags = accelerator === undefined ? [] : [acceleratorTag(accelerator)];
  return node(type, { useUnderline: true, ...own, ...props }, inRole("submenu", submenu), tags);
}

export function menuItem(props: MenuItemProps = {}): WidgetNode<"menu-item"> {
  return item("GtkMenuItem", props);
}

export function checkMenuItem(props: CheckMenuItemProps = {}): WidgetNode<"menu-item"> {
  return item("GtkCheckMenuItem", props);
}

/** Each radio item stands alone, and is chosen only when `active` says so. */
export function radioMenuItem(props: CheckMenuItemProps = {}): WidgetNode<"menu-item"> {
  return item("GtkCheckMenuItem", props, { drawAsRadio: true });
}

export const separatorMenuItem = leaf<WidgetProps, "menu-item">("GtkSeparatorMenuItem");

export const toolbar = container<ToolbarProps, "tool-item">("GtkToolbar");

function tool<Props extends ToolButtonProps>(type: string): (props?: Props) => WidgetNode<"tool-item"> {
  return (props) => node(type, { part: "button", ...props });
}

export const toolButton = tool<ToolButtonProps>("GtkToolButton");
export const toggleToolButton = tool<ToolButtonProps & { readonly active?: boolean }>("GtkToggleToolButton");

export function menuToolButton(
  props: ToolButtonProps & { readonly part?: "button" | "arrow" } = {},
): WidgetNode<"tool-item"> {
  return node("GtkMenuToolButton", { part: "button", ...props }, inRole("menu", menu()));
}

export const separatorToolItem = leaf<WidgetProps & { readonly draw?: boolean }, "tool-item">("GtkSeparatorToolItem");
export const toolItem = bin<ContainerProps, "tool-item">("GtkToolItem");

/** Give it to the scene's `popovers`. It must fit in the window. */
export function popover(props: PopoverProps, child: WidgetNode): WidgetNode<"popover"> {
  return node("GtkPopover", { ...props, modal: false }, [child]);
}

export const modelButton = leaf<ModelButtonProps>("GtkModelButton");

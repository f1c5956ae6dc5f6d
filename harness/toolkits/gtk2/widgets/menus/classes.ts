import type { WidgetTable } from "../context.ts";
import { AccelLabel } from "./accel-label.ts";
import { CheckMenuItem } from "./check-menu-item.ts";
import { ImageMenuItem } from "./image-menu-item.ts";
import { Menu } from "./menu.ts";
import { MenuBar } from "./menu-bar.ts";
import { MenuItem } from "./menu-item.ts";
import { MenuToolButton } from "./menu-tool-button.ts";
import { OptionMenu } from "./option-menu.ts";
import { SeparatorToolItem } from "./separator-tool-item.ts";
import { TearoffMenuItem } from "./tearoff-menu-item.ts";
import { ToolButton } from "./tool-button.ts";
import { ToolItem } from "./tool-item.ts";
import { Toolbar } from "./toolbar.ts";

export const MENU_WIDGETS: WidgetTable = {
  GtkAccelLabel: AccelLabel,
  GtkMenuBar: MenuBar,
  GtkMenu: Menu,
  GtkMenuItem: MenuItem,
  GtkSeparatorMenuItem: MenuItem,
  GtkImageMenuItem: ImageMenuItem,
  GtkCheckMenuItem: CheckMenuItem,
  GtkRadioMenuItem: CheckMenuItem,
  GtkTearoffMenuItem: TearoffMenuItem,
  GtkOptionMenu: OptionMenu,
  GtkToolbar: Toolbar,
  GtkToolItem: ToolItem,
  GtkSeparatorToolItem: SeparatorToolItem,
  GtkToolButton: ToolButton,
  GtkToggleToolButton: ToolButton,
  GtkRadioToolButton: ToolButton,
  GtkMenuToolButton: MenuToolButton,
};

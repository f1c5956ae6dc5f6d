import type { WidgetTable } from "../context.ts";
import { AccelLabel } from "./accel-label.ts";
import { CheckMenuItem } from "./check-menu-item.ts";
import { ImageMenuItem } from "./image-menu-item.ts";
import { Menu } from "./menu.ts";
import { MenuBar } from "./menu-bar.ts";
import { MenuButton } from "./menu-button.ts";
import { MenuItem } from "./menu-item.ts";
import { MenuToolButton } from "./menu-tool-button.ts";
import { ModelButton } from "./model-button.ts";
import { Popover, PopoverMenu } from "./popover.ts";
import { TearoffMenuItem } from "./tearoff-menu-item.ts";
import { ToolButton } from "./tool-button.ts";
import { SeparatorToolItem, ToolItem } from "./tool-item.ts";
import { Toolbar } from "./toolbar.ts";
import { TooltipWindow } from "./tooltip.ts";

export const MENU_WIDGETS: WidgetTable = {
  GtkAccelLabel: AccelLabel,
  GtkMenu: Menu,
  GtkMenuBar: MenuBar,
  GtkMenuItem: MenuItem,
  GtkCheckMenuItem: CheckMenuItem,
  GtkRadioMenuItem: CheckMenuItem,
  GtkImageMenuItem: ImageMenuItem,
  GtkSeparatorMenuItem: MenuItem,
  GtkTearoffMenuItem: TearoffMenuItem,
  GtkMenuButton: MenuButton,
  GtkModelButton: ModelButton,
  GtkPopover: Popover,
  GtkPopoverMenu: PopoverMenu,
  GtkTooltipWindow: TooltipWindow,
  GtkToolbar: Toolbar,
  GtkToolItem: ToolItem,
  GtkSeparatorToolItem: SeparatorToolItem,
  GtkToolButton: ToolButton,
  GtkToggleToolButton: ToolButton,
  GtkRadioToolButton: ToolButton,
  GtkMenuToolButton: MenuToolButton,
};

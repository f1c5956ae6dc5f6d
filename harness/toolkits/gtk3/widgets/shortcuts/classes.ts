import type { WidgetTable } from "../context.ts";
import { ShortcutsGroup, ShortcutsSection } from "./section.ts";
import { Shortcut } from "./shortcut.ts";
import { ShortcutLabel } from "./shortcut-label.ts";
import { ShortcutsWindow } from "./shortcuts-window.ts";

export const SHORTCUT_WIDGETS: WidgetTable = {
  GtkShortcutLabel: ShortcutLabel,
  GtkShortcutsGroup: ShortcutsGroup,
  GtkShortcutsSection: ShortcutsSection,
  GtkShortcutsShortcut: Shortcut,
  GtkShortcutsWindow: ShortcutsWindow,
};

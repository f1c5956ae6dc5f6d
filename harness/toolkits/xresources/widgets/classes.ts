import type { WidgetTable } from "../../gtk2/widgets/context.ts";
import { EmacsDialog, EmacsMenu, EmacsMenuBar } from "./menus.ts";
import { EmacsShell } from "./shell.ts";
import { EmacsText } from "./text.ts";

export const EMACS_WIDGETS: WidgetTable = { EmacsDialog, EmacsMenu, EmacsMenuBar, EmacsShell, EmacsText };

import type { Application } from "../../gtk2/widgets/context.ts";
import type { Resources } from "../load.ts";
import { EMACS_CLASSES } from "./class-names.ts";
import { EmacsDialog, EmacsMenu, EmacsMenuBar } from "./menus.ts";
import { EmacsShell } from "./shell.ts";
import { EmacsText } from "./text.ts";

const WIDGETS = { EmacsDialog, EmacsMenu, EmacsMenuBar, EmacsShell, EmacsText };

/** Emacs's widgets for GTK 2's trees, styled by these resources. */
export function emacsApplication(resources: Resources): Application {
  return {
    classes: EMACS_CLASSES,
    create: (type, context, spec) => new WIDGETS[type as keyof typeof EMACS_CLASSES](context, spec, resources),
  };
}

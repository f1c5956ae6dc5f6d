import type { WidgetTable } from "../context.ts";
import { ColorButton } from "./color-button.ts";
import { FileChooserButton } from "./file-chooser-button.ts";
import { FontButton } from "./font-button.ts";
import { LinkButton } from "./link-button.ts";
import { LockButton } from "./lock-button.ts";

export const BUTTON_WIDGETS: WidgetTable = {
  GtkColorButton: ColorButton,
  GtkFileChooserButton: FileChooserButton,
  GtkFontButton: FontButton,
  GtkLinkButton: LinkButton,
  GtkLockButton: LockButton,
};

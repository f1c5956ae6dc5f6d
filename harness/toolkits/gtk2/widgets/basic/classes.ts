import type { WidgetTable } from "../context.ts";
import { Alignment } from "./alignment.ts";
import { Box } from "./box.ts";
import { Button } from "./button.ts";
import { CheckButton } from "./check-button.ts";
import { Image } from "./image.ts";
import { RadioButton } from "./radio-button.ts";
import { Separator } from "./separator.ts";
import { ToggleButton } from "./toggle-button.ts";
import { Window } from "./window.ts";

export const BASIC_WIDGETS: WidgetTable = {
  GtkWindow: Window,
  GtkHBox: Box,
  GtkVBox: Box,
  GtkAlignment: Alignment,
  GtkHSeparator: Separator,
  GtkVSeparator: Separator,
  GtkImage: Image,
  GtkButton: Button,
  GtkToggleButton: ToggleButton,
  GtkCheckButton: CheckButton,
  GtkRadioButton: RadioButton,
};

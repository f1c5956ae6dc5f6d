import type { WidgetTable } from "../context.ts";
import { Alignment } from "./alignment.ts";
import { Arrow } from "./arrow.ts";
import { Box } from "./box.ts";
import { Button } from "./button.ts";
import { CheckButton, RadioButton } from "./check-button.ts";
import { DrawingArea } from "./drawing-area.ts";
import { Image } from "./image.ts";
import { Label } from "./label.ts";
import { Separator } from "./separator.ts";
import { ToggleButton } from "./toggle-button.ts";

export const BASIC_WIDGETS: WidgetTable = {
  GtkAlignment: Alignment,
  GtkArrow: Arrow,
  GtkDrawingArea: DrawingArea,
  GtkBox: Box,
  GtkHBox: Box,
  GtkVBox: Box,
  GtkButton: Button,
  GtkToggleButton: ToggleButton,
  GtkCheckButton: CheckButton,
  GtkRadioButton: RadioButton,
  GtkImage: Image,
  GtkLabel: Label,
  GtkSeparator: Separator,
  GtkHSeparator: Separator,
  GtkVSeparator: Separator,
};

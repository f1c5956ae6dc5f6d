import type { WidgetTable } from "../context.ts";
import { Arrow } from "./arrow.ts";
import { ColorButton } from "./color-button.ts";
import { DrawingArea } from "./drawing-area.ts";
import { FileChooserButton } from "./file-chooser-button.ts";
import { FontButton } from "./font-button.ts";
import { LinkButton } from "./link-button.ts";
import { ProgressBar } from "./progress-bar.ts";
import { Scale } from "./scale.ts";
import { ScaleButton } from "./scale-button.ts";
import { Scrollbar } from "./scrollbar.ts";
import { Spinner } from "./spinner.ts";
import { Statusbar } from "./statusbar.ts";
import { Tooltip } from "./tooltip.ts";

export const CONTROL_WIDGETS: WidgetTable = {
  GtkArrow: Arrow,
  GtkHScrollbar: Scrollbar,
  GtkVScrollbar: Scrollbar,
  GtkHScale: Scale,
  GtkVScale: Scale,
  GtkProgressBar: ProgressBar,
  GtkSpinner: Spinner,
  GtkStatusbar: Statusbar,
  GtkTooltip: Tooltip,
  GtkDrawingArea: DrawingArea,
  GtkLinkButton: LinkButton,
  GtkColorButton: ColorButton,
  GtkFontButton: FontButton,
  GtkFileChooserButton: FileChooserButton,
  GtkScaleButton: ScaleButton,
  GtkVolumeButton: ScaleButton,
};

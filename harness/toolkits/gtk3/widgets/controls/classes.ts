import type { WidgetTable } from "../context.ts";
import { LevelBar } from "./level-bar.ts";
import { ProgressBar } from "./progress-bar.ts";
import { Scale } from "./scale.ts";
import { ScaleButton } from "./scale-button.ts";
import { Scrollbar } from "./scrollbar.ts";
import { Spinner } from "./spinner.ts";
import { Switch } from "./switch.ts";

export const CONTROL_WIDGETS: WidgetTable = {
  GtkLevelBar: LevelBar,
  GtkProgressBar: ProgressBar,
  GtkScale: Scale,
  GtkHScale: Scale,
  GtkVScale: Scale,
  GtkScaleButton: ScaleButton,
  GtkVolumeButton: ScaleButton,
  GtkScrollbar: Scrollbar,
  GtkHScrollbar: Scrollbar,
  GtkVScrollbar: Scrollbar,
  GtkSpinner: Spinner,
  GtkSwitch: Switch,
};

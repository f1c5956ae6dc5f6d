import type { Shot } from "../../../model/shot.ts";
import type { Styles } from "../css/style.ts";
import type { PaintTarget } from "../paint/target.ts";
import type { CssTheme } from "../theme/theme.ts";
import type { Window } from "../widgets/windows/window.ts";
import type { ShotDescription } from "./describe.ts";

export interface Gtk3Shot extends Shot {
  /** That of a sheet of specimens is empty. */
  readonly window: Window;
  readonly styles: Styles;
  readonly theme: CssTheme;
  /** What it was drawn with. Lint draws the window again with the same images. */
  readonly target: PaintTarget;
  describe(): ShotDescription;
}

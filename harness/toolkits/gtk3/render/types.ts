import type { Shot } from "../../../model/shot.ts";
import type { Styles } from "../css/style.ts";
import type { CssTheme } from "../theme/theme.ts";
import type { Window } from "../widgets/windows/window.ts";
import type { ShotDescription } from "./describe.ts";

export interface Gtk3Shot extends Shot {
  /** That of a sheet of specimens is empty. */
  readonly window: Window;
  readonly styles: Styles;
  readonly theme: CssTheme;
  describe(): ShotDescription;
}

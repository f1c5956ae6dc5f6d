import type { Typesetter } from "../../../graphics/text/types.ts";
import type { Variant } from "../../../model/render.ts";
import type { Shot } from "../../../model/shot.ts";
import type { Drawing } from "../../common/specimens/drawing.ts";
import type { ShotStyles } from "../css/shot-styles.ts";
import type { PaintTarget } from "../paint/index.ts";
import type { CssTheme } from "../theme/theme.ts";
import type { WidgetContext } from "../widgets/context.ts";
import type { Meanings } from "./meanings.ts";

export type DrawnSheet = Omit<Drawing, "draw"> & Pick<Shot, "editsSince">;

/** What all specimens of one sheet share. */
export interface SheetTools {
  readonly theme: CssTheme;
  readonly variant: Variant;
  readonly context: WidgetContext;
  readonly styles: ShotStyles;
  readonly target: PaintTarget;
  readonly meanings: Meanings;
  /** For labels, which take nothing from the theme. */
  readonly typesetter: Typesetter;
}

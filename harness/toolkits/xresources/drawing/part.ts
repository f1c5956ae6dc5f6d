import type { Rect, Size } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Typesetter } from "../../../graphics/text/types.ts";
import type { Scope } from "../scope.ts";

/** Something that X resources style, measured and ready to draw. */
export interface Part extends Size {
  draw(canvas: Canvas, box: Rect): void;
}

/** What a part is made from. */
export interface Program {
  /** The resources directly under the program's name. */
  readonly scope: Scope;
  readonly typesetter: Typesetter;
  readonly dpi: number;
  /** Emacs corrects its own colours for this, and the shades that it derives for menus. */
  readonly gamma: number | undefined;
}

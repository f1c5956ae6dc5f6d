import type { Rect, Size } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Read } from "../../../model/origin.ts";
import type { ShotElement } from "../../../model/shot.ts";

/** A sheet that is laid out. */
export interface Drawing {
  readonly size: Size;
  draw(canvas: Canvas): void;
  /** They are complete only once it is drawn. */
  elements(): ShotElement[];
}

/** A label or a row that themeshot itself draws, and that depends on the theme through `reads`. */
export function textElement(path: string, rect: Rect, reads: readonly Read[]): ShotElement {
  return {
    ...{ type: "specimen", path, classPath: path, state: "normal", rect, isShown: true, isListing: true, reads },
    sections: () => [],
    dependencies: () => reads.flatMap(({ origin, rule }) => [origin, rule]),
  };
}

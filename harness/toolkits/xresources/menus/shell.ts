import { BLACK } from "../../../base/color/color.ts";
import { inset, padded } from "../../../base/geometry/rect.ts";
import { TOOLKIT } from "../catalog.ts";
import { drawBorder } from "../drawing/bevels.ts";
import type { Part } from "../drawing/part.ts";
import type { Scope } from "../scope.ts";

/** A part inside the border of its X window. */
export function bordered(content: Part, scope: Scope, usualWidth: number): Part {
  const width = scope.get(TOOLKIT.borderWidth) ?? usualWidth;
  return {
    ...padded(content, width),
    draw(canvas, box) {
      drawBorder(canvas, box, width, () => scope.get(TOOLKIT.borderColor) ?? BLACK);
      content.draw(canvas, inset(box, width));
    },
  };
}

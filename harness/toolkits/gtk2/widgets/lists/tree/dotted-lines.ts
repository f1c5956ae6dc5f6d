import { BLACK } from "../../../../../base/color/color.ts";
import { Path } from "../../../../../graphics/svg/path.ts";
import { dottedStroke, type Segment } from "../../../../common/lists/tree-lines.ts";
import type { Painter } from "../../../paint/painter.ts";
import type { Widget } from "../../widget.ts";

/** Grid lines and tree lines are black whatever the theme. */
export function drawDotted(
  painter: Painter,
  { style }: Widget,
  kind: "grid" | "tree",
  segments: readonly Segment[],
): void {
  if (segments.length === 0) return;
  const width = style.number(`${kind}-line-width`);
  const stroke = dottedStroke(width, style.string(`${kind}-line-pattern`));
  if (!stroke) return;
  painter.draw((canvas) => {
    for (const [x1, y1, x2, y2] of segments)
      canvas.stroke(Path.line(x1 + 0.5, y1 + 0.5, x2 + 0.5, y2 + 0.5), BLACK, stroke);
  });
}

import type { Point } from "../../../base/geometry/rect.ts";
import { Path } from "../../../graphics/svg/path.ts";
import type { Style } from "../css/style.ts";
import type { PaintTarget } from "./target.ts";

/** A thin line in the text's colour, which covers the pixels at both its ends. */
export function drawLine({ canvas }: PaintTarget, style: Style, from: Point, to: Point): void {
  canvas.stroke(Path.line(from.x + 0.5, from.y + 0.5, to.x + 0.5, to.y + 0.5), style.get("color"), { cap: "square" });
}

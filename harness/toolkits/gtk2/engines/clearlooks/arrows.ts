import type { Rect } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import type { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { chevron } from "../kit/chevron.ts";
import { isInMenuCombo } from "../kit/combos.ts";
import { drawTurned } from "../kit/orient.ts";
import type { Brush } from "./brush.ts";

const QUARTERS = { down: 0, left: 1, up: 2, right: 3 };

/** One chevron of a mark: how it is turned, and how far below the mark's centre it is. */
type Stroke = readonly [quarters: number, drop: number];

function drawMark(brush: Brush, box: Rect, path: Path, strokes: readonly Stroke[]): void {
  const draw = (shift: number, ink: Ink): void => {
    const [x, y] = [box.x + box.width / 2 + shift, box.y + box.height / 2 + shift];
    for (const [quarters, drop] of strokes)
      drawTurned(brush.canvas, x, y + drop, (quarters * Math.PI) / 2, () => brush.canvas.fill(path, ink));
  };
  if (brush.disabled) draw(0.5, brush.grey("glint"));
  draw(0, brush.style.fg(brush.state));
}

export function drawUpAndDown(brush: Brush, { rect: box }: PaintCall): void {
  const width = Math.min((box.height * 2) / 3, box.width);
  drawMark(brush, box, chevron({ width, height: width / 2 }), [
    [QUARTERS.up, -width / 2],
    [QUARTERS.down, width / 2],
  ]);
}

export function drawArrow(brush: Brush, call: PaintCall<"arrow">): void {
  if (call.arrow === "none") return;
  if (isInMenuCombo(brush.widget)) drawUpAndDown(brush, call);
  else drawMark(brush, call.rect, chevron(call.rect), [[QUARTERS[call.arrow], 0]]);
}

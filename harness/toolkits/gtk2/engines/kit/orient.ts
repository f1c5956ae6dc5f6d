import type { Rect, Size } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";

/** One of the eight ways to lay a drawing in a rectangle. The axes are exchanged first, and then it is flipped. */
export interface Placement {
  readonly transpose?: boolean;
  readonly flipX?: boolean;
  readonly flipY?: boolean;
}

/** Runs `draw` with the origin at a corner of `box`, giving it the size of the box along its own axes. */
export function drawInto(canvas: Canvas, box: Rect, placement: Placement, draw: (size: Size) => void): void {
  const { transpose, flipX, flipY } = placement;
  const [sx, x] = flipX ? [-1, box.x + box.width] : [1, box.x];
  const [sy, y] = flipY ? [-1, box.y + box.height] : [1, box.y];
  if (transpose) canvas.transform([0, sy, sx, 0, x, y], () => draw({ width: box.height, height: box.width }));
  else if (flipX || flipY) canvas.transform([sx, 0, 0, sy, x, y], () => draw(box));
  else canvas.translate(x, y, () => draw(box));
}

/** Runs `draw` with the origin at (x, y) and the axes turned clockwise by `radians`. */
export function drawTurned(canvas: Canvas, x: number, y: number, radians: number, draw: () => void): void {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  canvas.transform([cos, sin, -sin, cos, x, y], draw);
}

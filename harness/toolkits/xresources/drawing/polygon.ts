import type { Color } from "../../../base/color/color.ts";
import { type Rect, rect } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import { Path } from "../../../graphics/svg/path.ts";

export type Corner = readonly [x: number, y: number];

function crossings(corners: readonly Corner[], y: number): number[] {
  return corners.flatMap(([x1, y1], index) => {
    const [x2, y2] = corners.at(index - 1) ?? [x1, y1];
    return y1 <= y === y2 <= y ? [] : Math.ceil(x1 + ((y - y1) * (x2 - x1)) / (y2 - y1));
  });
}

/** The pixels of a convex polygon as X fills it: with no anti-aliasing, and without its right and bottom edges. */
function rowsOf(corners: readonly Corner[]): Rect[] {
  const ys = corners.map(([, y]) => y);
  const rows: Rect[] = [];
  for (let y = Math.min(...ys); y < Math.max(...ys); y++) {
    const xs = crossings(corners, y);
    const [x, width] = [Math.min(...xs), Math.max(...xs) - Math.min(...xs)];
    const last = rows.at(-1);
    if (last?.x === x && last.width === width) rows[rows.length - 1] = { ...last, height: last.height + 1 };
    else rows.push(rect(x, y, width, 1));
  }
  return rows.filter(({ width }) => width > 0);
}

export function fillPolygon(canvas: Canvas, corners: readonly Corner[], color: Color): void {
  canvas.fill(
    rowsOf(corners).reduce((path, row) => path.rect(row), new Path()),
    color,
  );
}

import { type Point, type Rect, translate } from "../../base/geometry/rect.ts";
import type { Path } from "../svg/path.ts";

/** Things to fill, in pixels. A mark starts on a whole pixel; a box covers exactly what it says. */
export interface Shapes {
  readonly marks: readonly (Point & { readonly path: Path })[];
  readonly boxes: readonly Rect[];
}

export function outlineShapes(path: Path): Shapes {
  return { marks: [{ path, x: 0, y: 0 }], boxes: [] };
}

export function moveShapes({ marks, boxes }: Shapes, dx: number, dy: number): Shapes {
  return {
    marks: marks.map(({ path, x, y }) => ({ path, x: x + dx, y: y + dy })),
    boxes: boxes.map((box) => translate(box, dx, dy)),
  };
}

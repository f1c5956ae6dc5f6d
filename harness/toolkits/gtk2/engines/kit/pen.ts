import type { Color } from "../../../../base/color/color.ts";
import { intersect, isEmpty, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { lineRuns, polygonRuns, type Vertex } from "./runs.ts";

interface Layer {
  readonly color: Color;
  readonly boxes: Rect[];
}

function sameColor(a: Color, b: Color): boolean {
  return a.red === b.red && a.green === b.green && a.blue === b.blue;
}

/** Sets whole pixels, as X's core drawing does. Lines include both their ends, which may come in either order. */
export class Pen {
  readonly #layers: Layer[] = [];

  fill(color: Color, box: Rect): void {
    if (!isEmpty(box)) this.#layerFor(color, box).boxes.push(box);
  }

  point(color: Color, x: number, y: number): void {
    this.fill(color, rect(x, y, 1, 1));
  }

  line(color: Color, x1: number, y1: number, x2: number, y2: number): void {
    for (const run of lineRuns([x1, y1], [x2, y2])) this.fill(color, run);
  }

  polyline(color: Color, points: readonly Vertex[]): void {
    points.forEach((to, index) => {
      const from = points[index - 1];
      if (from) this.line(color, ...from, ...to);
    });
  }

  /** The outermost pixels of `box`. */
  outline(color: Color, { x, y, width, height }: Rect): void {
    const [right, bottom] = [x + width - 1, y + height - 1];
    this.line(color, x, y, right, y);
    this.line(color, x, bottom, right, bottom);
    this.line(color, x, y, x, bottom);
    this.line(color, right, y, right, bottom);
  }

  /** Fills a polygon, leaving out the pixels on its right and bottom edges. */
  polygon(color: Color, points: readonly Vertex[]): void {
    for (const run of polygonRuns(points)) this.fill(color, run);
  }

  drawOn(canvas: Canvas): void {
    for (const { color, boxes } of this.#layers) {
      canvas.fill(
        boxes.reduce((path, box) => path.rect(box), new Path()),
        color,
      );
    }
  }

  /** Pixels join an earlier layer of their colour unless another has covered them since: that keeps the SVG short. */
  #layerFor(color: Color, box: Rect): Layer {
    const nearest = this.#layers.findLast(
      (layer) => sameColor(layer.color, color) || layer.boxes.some((other) => !isEmpty(intersect(other, box))),
    );
    if (nearest && sameColor(nearest.color, color)) return nearest;
    const layer = { color, boxes: [] };
    this.#layers.push(layer);
    return layer;
  }
}

/** Lends a pen to `draw`, and puts its pixels on the canvas afterwards. */
export function drawPixels(canvas: Canvas, draw: (pen: Pen) => void): void {
  const pen = new Pen();
  draw(pen);
  pen.drawOn(canvas);
}

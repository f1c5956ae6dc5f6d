import { BoundedCache } from "../../../../base/cache/bounded-cache.ts";
import { remember } from "../../../../base/cache/remember.ts";
import { intersect, isEmpty, type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import type { Bitmap } from "../../../../graphics/images/bitmap.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import type { Matrix } from "../../css/values.ts";
import { spendPixels } from "./budget.ts";
import { combine, mapBounds, moving, roundOut, scaling } from "./matrix.ts";
import { sample } from "./sample.ts";
import { Surface } from "./surface.ts";

/** Something whose pixels we compute, because the browser would give other ones than cairo. */
export interface Drawing {
  /** Two drawings with one key paint alike. */
  readonly key: string;
  /** It paints nothing outside these. */
  readonly bounds: Rect;
  /** How many times it goes over the surface, if more than once. */
  readonly passes?: number;
  /** `matrix` takes the drawing's coordinates to the surface's pixels. */
  paint(surface: Surface, matrix: Matrix): void;
}

export const NOTHING: Drawing = { key: "nothing", bounds: rect(0, 0, 0, 0), paint: () => {} };

const CACHE_BYTES = 48 * 1024 * 1024;
const rendered = BoundedCache.ofBytes<Bitmap | "blank">(CACHE_BYTES, (each) =>
  each === "blank" ? 0 : each.data.length,
);

const serials = new WeakMap<object, number>();
let lastSerial = 0;

/** A number that stands in a key for an object that never changes, such as a bitmap. */
export function serialOf(object: object): number {
  return remember(serials, object, () => ++lastSerial);
}

export function transformed(drawing: Drawing, inner: Matrix): Drawing {
  return {
    key: `(${drawing.key}) by ${inner}`,
    bounds: mapBounds(inner, drawing.bounds),
    passes: drawing.passes,
    paint: (surface, matrix) => drawing.paint(surface, combine(matrix, inner)),
  };
}

/** A bitmap with its top left corner at the origin, and `density` of its pixels to a unit. */
export function bitmapDrawing(bitmap: Bitmap, density: number): Drawing {
  return {
    key: `bitmap ${serialOf(bitmap)} ${density}`,
    // Enlarged, its edges fade out over half a pixel.
    bounds: rect(-0.5 / density, -0.5 / density, (bitmap.width + 1) / density, (bitmap.height + 1) / density),
    paint: (surface, matrix) => surface.paint(sample(Surface.from(bitmap), combine(matrix, scaling(1 / density)))),
  };
}

export function toSurface(drawing: Drawing, size: Size, matrix: Matrix): Surface {
  const surface = new Surface(size);
  drawing.paint(surface, matrix);
  return surface;
}

/** The pixels of a drawing, or undefined when all are clear. */
export function render(canvas: Canvas, drawing: Drawing, size: Size, matrix: Matrix): Bitmap | undefined {
  if (isEmpty(size)) return undefined;
  spendPixels(canvas, size, drawing.passes);
  const result = rendered.obtain(`${drawing.key} in ${size.width} ${size.height} by ${matrix}`, () => {
    const surface = toSurface(drawing, size, matrix);
    return surface.data.some((value) => value !== 0) ? surface.toBitmap() : "blank";
  });
  return result === "blank" ? undefined : result;
}

/** Puts a drawing's origin at (x, y). Of a large one, only the part in `visible` needs to be computed. */
export function place(canvas: Canvas, drawing: Drawing, x: number, y: number, visible?: Rect): void {
  if (isEmpty(drawing.bounds)) return;
  const { scale } = canvas;
  const matrix = combine(scaling(scale), moving(x, y));
  const whole = roundOut(mapBounds(matrix, drawing.bounds));
  const area = visible ? intersect(whole, roundOut(mapBounds(scaling(scale), visible))) : whole;
  const bitmap = render(canvas, drawing, area, combine(moving(-area.x, -area.y), matrix));
  if (bitmap) canvas.image(bitmap, area.x / scale, area.y / scale);
}

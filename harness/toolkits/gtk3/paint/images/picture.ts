import type { Rgba } from "../../../../base/color/color.ts";
import { type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import type { Bitmap } from "../../../../graphics/images/bitmap.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import type { Matrix } from "../../css/values.ts";
import { spendPixels } from "../pixels/budget.ts";
import { type Drawing, serialOf, toSurface } from "../pixels/drawing.ts";
import { combine, cornersOf, IDENTITY, scaling } from "../pixels/matrix.ts";
import { sample } from "../pixels/sample.ts";
import { type Source, Surface, solid } from "../pixels/surface.ts";

/** A CSS image with its files loaded. Its own width, height and ratio of the two are 0 where it has none. */
export interface Picture extends Size {
  readonly ratio: number;
  draw(size: Size): Drawing;
  /** The picture over `box` as a plain SVG fill, if one gives the same pixels. */
  ink?(box: Rect): Ink | undefined;
}

export const NO_SIZE = { width: 0, height: 0, ratio: 0 } as const;

/** A rectangle from the origin, filled from a source that is made for the matrix in use. */
export function filledRect(key: string, { width, height }: Size, source: (matrix: Matrix) => Source): Drawing {
  const bounds = rect(0, 0, width, height);
  return {
    key: `${key} ${width} ${height}`,
    bounds,
    paint: (surface, matrix) => surface.fill([cornersOf(bounds)], matrix, source(matrix)),
  };
}

export function colorPicture(color: Rgba): Picture {
  return { ...NO_SIZE, ink: () => color, draw: (size) => filledRect(JSON.stringify(color), size, () => solid(color)) };
}

/** GTK first scales a file's pixels to the size asked for, and then moves or turns the result. */
export function bitmapPicture(canvas: Canvas, bitmap: Bitmap): Picture {
  const { scale } = canvas;
  const draw = ({ width, height }: Size): Drawing => {
    const pixels = { width: width * scale, height: height * scale };
    spendPixels(canvas, pixels);
    const stretch = scaling(pixels.width / bitmap.width, pixels.height / bitmap.height);
    const scaled = filledRect("", pixels, () => sample(Surface.from(bitmap), stretch));
    const room = { width: Math.ceil(pixels.width), height: Math.ceil(pixels.height) };
    return filledRect(`file ${serialOf(bitmap)} ${scale}`, { width, height }, (matrix) =>
      sample(toSurface(scaled, room, IDENTITY), combine(matrix, scaling(1 / scale))),
    );
  };
  return { width: bitmap.width, height: bitmap.height, ratio: bitmap.width / bitmap.height, draw };
}

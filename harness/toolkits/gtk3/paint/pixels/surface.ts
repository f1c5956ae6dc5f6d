import type { Rgba } from "../../../../base/color/color.ts";
import type { Size } from "../../../../base/geometry/rect.ts";
import { type Bitmap, createBitmap } from "../../../../graphics/images/bitmap.ts";
import { checkScaledSize } from "../../../../graphics/images/scale.ts";
import type { Matrix } from "../../css/values.ts";
import { coverage, createMask, type Mask } from "./mask.ts";
import { mapPolygons, type Polygon } from "./polygon.ts";

/** Sets `color` to the red, green, blue and alpha at a point of a surface: from 0 to 255, and premultiplied. */
export type Source = (x: number, y: number, color: Float64Array) => void;

export function solid({ r, g, b, a }: Rgba): Source {
  const channels = [r, g, b, 1].map((channel) => channel * a * 255);
  return (_x, _y, color) => color.set(channels);
}

/** Pixels that are being painted, as cairo keeps them: 8-bit RGBA, premultiplied. */
export class Surface implements Size {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;

  constructor({ width, height }: Size) {
    checkScaledSize({ width, height });
    this.width = width;
    this.height = height;
    this.data = new Uint8ClampedArray(width * height * 4);
  }

  static from(bitmap: Bitmap): Surface {
    const surface = new Surface(bitmap);
    const { data } = bitmap;
    for (let at = 0; at < data.length; at++) {
      surface.data[at] = ((data[at] ?? 0) * (at % 4 === 3 ? 255 : (data[at | 3] ?? 0))) / 255;
    }
    return surface;
  }

  /** Lays `source` over what is there, everywhere or through a mask of the surface's size. */
  paint(source: Source, mask?: Mask): void {
    const { width, height, data } = this;
    const color = new Float64Array(4);
    for (let y = 0, pixel = 0; y < height; y++) {
      for (let x = 0; x < width; x++, pixel++) {
        const share = mask ? (mask.data[pixel] ?? 0) / 255 : 1;
        if (share === 0) continue;
        source(x + 0.5, y + 0.5, color);
        const kept = 1 - (share * (color[3] ?? 0)) / 255;
        for (let channel = 0, at = pixel * 4; channel < 4; channel++, at++) {
          data[at] = share * (color[channel] ?? 0) + kept * (data[at] ?? 0);
        }
      }
    }
  }

  /** Paints inside polygons, which `matrix` takes to the surface's pixels. */
  fill(polygons: readonly Polygon[], matrix: Matrix, source: Source): void {
    this.paint(source, coverage(mapPolygons(matrix, polygons), this));
  }

  alpha(): Mask {
    const mask = createMask(this);
    return { ...mask, data: mask.data.map((_, pixel) => this.data[pixel * 4 + 3] ?? 0) };
  }

  toBitmap(): Bitmap {
    const bitmap = createBitmap(this.width, this.height);
    const { data } = this;
    for (let at = 0; at < data.length; at++) {
      const alpha = data[at | 3] ?? 0;
      if (alpha > 0) bitmap.data[at] = at % 4 === 3 ? alpha : Math.min(255, ((data[at] ?? 0) * 255) / alpha + 0.5);
    }
    return bitmap;
  }
}

import { clamp } from "../../../../base/geometry/numbers.ts";
import type { Size } from "../../../../base/geometry/rect.ts";
import { checkScaledSize } from "../../../../graphics/images/scale.ts";
import type { Polygon } from "./polygon.ts";

/** How much of each pixel is covered, from 0 to 255, row by row. */
export interface Mask extends Size {
  readonly data: Uint8Array;
}

/** A row of pixels is sampled along this many lines. Along each, coverage is exact. */
const LINES = 16;

interface Crossing {
  readonly x: number;
  readonly winding: number;
}

export function createMask({ width, height }: Size): Mask {
  checkScaledSize({ width, height });
  return { width, height, data: new Uint8Array(width * height) };
}

/** For each line of samples, where the polygons' edges cross it. */
function findCrossings(polygons: readonly Polygon[], height: number): Crossing[][] {
  const lines = Array.from({ length: height * LINES }, (): Crossing[] => []);
  for (const polygon of polygons) {
    polygon.forEach((to, index) => {
      const from = polygon.at(index - 1) ?? to;
      const first = Math.max(0, Math.ceil(Math.min(from.y, to.y) * LINES - 0.5));
      const end = Math.min(lines.length, Math.ceil(Math.max(from.y, to.y) * LINES - 0.5));
      const slope = (to.x - from.x) / (to.y - from.y);
      const winding = Math.sign(to.y - from.y);
      for (let line = first; line < end; line++) {
        lines[line]?.push({ x: from.x + ((line + 0.5) / LINES - from.y) * slope, winding });
      }
    });
  }
  return lines;
}

/** The part of each pixel that lies inside the polygons, by the non-zero rule. */
export function coverage(polygons: readonly Polygon[], size: Size): Mask {
  const mask = createMask(size);
  const { width, height, data } = mask;
  const lines = findCrossings(polygons, height);
  /** How the coverage changes from each pixel to the next. */
  const steps = new Float64Array(width + 2);
  for (let y = 0; y < height; y++) {
    steps.fill(0);
    for (const crossings of lines.slice(y * LINES, (y + 1) * LINES)) {
      let depth = 0;
      for (const crossing of crossings.sort((a, b) => a.x - b.x)) {
        const change = Number(depth + crossing.winding !== 0) - Number(depth !== 0);
        depth += crossing.winding;
        const x = clamp(crossing.x, 0, width);
        const pixel = Math.floor(x);
        steps[pixel] = (steps[pixel] ?? 0) + change * (pixel + 1 - x);
        steps[pixel + 1] = (steps[pixel + 1] ?? 0) + change * (x - pixel);
      }
    }
    for (let x = 0, covered = 0; x < width; x++) {
      covered += steps[x] ?? 0;
      data[y * width + x] = Math.round((covered * 255) / LINES);
    }
  }
  return mask;
}

export function inverted(mask: Mask): Mask {
  return { ...mask, data: mask.data.map((value) => 255 - value) };
}

/** What both masks cover. They must be of one size. */
export function overlap(a: Mask, b: Mask): Mask {
  return { ...a, data: a.data.map((value, at) => Math.round((value * (b.data[at] ?? 0)) / 255)) };
}

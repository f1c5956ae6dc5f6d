import type { Mask } from "./mask.ts";

/** Three averages over this many times the radius come close to a Gaussian blur, as the SVG specification explains. */
const WINDOW_PER_RADIUS = (3 * Math.sqrt(2 * Math.PI)) / 4;

/** How far GTK lets a blur reach beyond its shape. */
export function blurReach(radius: number): number {
  return Math.round(radius * WINDOW_PER_RADIUS * 1.5);
}

/** Replaces each value with the rounded mean of those from `before` places earlier to `after` places later. */
function average(values: Uint8Array, sums: Uint32Array, before: number, after: number): void {
  const { length } = values;
  const count = before + after + 1;
  for (let at = 0; at < length; at++) sums[at + 1] = (sums[at] ?? 0) + (values[at] ?? 0);
  for (let at = 0; at < length; at++) {
    const total = (sums[Math.min(length, at + after + 1)] ?? 0) - (sums[Math.max(0, at - before)] ?? 0);
    values[at] = (total + (count >> 1)) / count;
  }
}

/** Blurs each column, and returns the columns as rows. */
function blurColumns({ width, height, data }: Mask, window: number): Mask {
  const result = new Uint8Array(data.length);
  const sums = new Uint32Array(height + 1);
  const reach = window >> 1;
  // An even window has no middle, so it leans one way and then the other.
  const short = window - 1 - reach;
  for (let x = 0; x < width; x++) {
    const column = result.subarray(x * height, (x + 1) * height);
    for (let y = 0; y < height; y++) column[y] = data[y * width + x] ?? 0;
    average(column, sums, reach, short);
    average(column, sums, short, reach);
    average(column, sums, reach, reach);
  }
  return { width: height, height: width, data: result };
}

/** GTK's blur of `radius` CSS pixels, for a mask of `scale` pixels to each. It drops the radius's fraction. */
export function blur(mask: Mask, radius: number, scale: number): Mask {
  const pixels = Math.trunc(radius * scale);
  if (radius <= 1 || pixels <= 1) return mask;
  const window = Math.trunc(pixels * WINDOW_PER_RADIUS);
  return blurColumns(blurColumns(mask, window), window);
}

import type { Bitmap } from "../../graphics/images/bitmap.ts";
import { hashPixels } from "../../graphics/raster/pixel-hash.ts";
import type { Snapshot } from "../../model/snapshot.ts";

/** Each pixel XOR the one above, in stretches: the number of zeros to skip, the number of values, and those values. */
function stretchesOf({ width, data }: Bitmap): number[] {
  const pixels = new Int32Array(new Uint8Array(data).buffer);
  const words: number[] = [];
  let [count, end] = [0, -1];
  for (const [at, pixel] of pixels.entries()) {
    const value = pixel ^ (pixels[at - width] ?? 0);
    if (value === 0) continue;
    if (at !== end) count = words.push(at - Math.max(0, end), 0) - 1;
    words[count] = words.push(value) - count - 1;
    end = at + 1;
  }
  return words;
}

/** The `pixels` line as themeshot 0.1.0 wrote it. This is no standard hash, so no shot passes on it. */
function firstReleaseHash(bitmap: Bitmap): string {
  const words = stretchesOf(bitmap);
  const lanes = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f].map((odd) => {
    let state = odd ^ words.length;
    for (const word of [bitmap.width, bitmap.height].concat(words, 0, 0)) {
      state = Math.imul(state ^ word, odd);
      state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d);
      state ^= state >>> 13;
    }
    return (state >>> 0).toString(16).padStart(8, "0");
  });
  return lanes.join("");
}

/** Whether a snapshot was written for these pixels, in whatever file they are now. */
export function describes({ pixelsHash }: Snapshot, bitmap: Bitmap): boolean {
  return pixelsHash === (pixelsHash.includes(":") ? hashPixels(bitmap) : firstReleaseHash(bitmap));
}

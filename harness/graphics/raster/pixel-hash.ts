import { hashOf } from "../../base/files/hash.ts";
import type { Bitmap } from "../images/bitmap.ts";

/** The size, and 128 bits of the SHA-256 of the RGBA bytes: `320x200:9f86d0…`. The page computes the same. */
export function hashPixels({ width, height, data }: Bitmap): string {
  return `${width}x${height}:${hashOf(data)}`;
}

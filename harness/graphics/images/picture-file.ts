// The PNG files of our own pictures: baselines, differences and what `render` writes. A theme's images go through `formats/`.
import { PNG } from "pngjs";
import type { Bitmap } from "./bitmap.ts";

/** Widgets are flat colours and repeated glyphs, which compress best with no row filter. */
const OPTIONS = { filterType: 0, deflateStrategy: 0, deflateLevel: 4 };
const LAST_CHUNK = Buffer.from("IEND\xae\x42\x60\x82", "latin1");

/** The bytes may differ between versions of Node. The pixels never do. */
export function writePicture({ width, height, data }: Bitmap): Buffer {
  return PNG.sync.write({ width, height, data } as PNG, OPTIONS);
}

/** Throws for a file that is damaged. */
export function readPicture(png: Buffer): Bitmap {
  // Other programs may leave bytes after the last chunk, which pngjs would refuse.
  const { width, height, data } = PNG.sync.read(png.subarray(0, png.lastIndexOf(LAST_CHUNK) + LAST_CHUNK.length));
  // Pixels are also read as 32-bit words, for which a small buffer out of Node's pool may be badly aligned.
  return { width, height, data: data.byteOffset % 4 === 0 ? data : new Uint8Array(data), hasAlpha: true };
}

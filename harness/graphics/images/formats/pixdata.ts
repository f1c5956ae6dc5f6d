import { type Bitmap, createBitmap } from "../bitmap.ts";
import { checkSize, corrupt } from "./fault.ts";

const FORMAT = "GdkPixdata";
const HEADER_BYTES = 24;
/** 8 bits a channel and no compression, which is all that resource bundles hold. */
const CHANNELS: ReadonlyMap<number, number> = new Map([
  [0x0101_0001, 3],
  [0x0101_0002, 4],
]);

/** The raw pixels that `glib-compile-resources` stores for an image with `to-pixdata`. */
export function decodePixdata(bytes: Buffer): Bitmap {
  if (bytes.length < HEADER_BYTES) throw corrupt(FORMAT, "it is cut short");
  const channels = CHANNELS.get(bytes.readUInt32BE(8));
  const [stride, width, height] = [bytes.readUInt32BE(12), bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  if (!channels) throw corrupt(FORMAT, "its pixels are not plain RGB or RGBA");
  checkSize(FORMAT, { width, height });
  if (stride < width * channels || HEADER_BYTES + stride * (height - 1) + width * channels > bytes.length) {
    throw corrupt(FORMAT, "it is cut short");
  }
  const bitmap = createBitmap(width, height, channels === 4);
  bitmap.data.fill(255);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width * channels; x++) {
      const to = (y * width + Math.floor(x / channels)) * 4 + (x % channels);
      bitmap.data[to] = bytes[HEADER_BYTES + y * stride + x] ?? 0;
    }
  }
  return bitmap;
}

import { constants, crc32, inflateSync } from "node:zlib";
import type { Size } from "../../base/geometry/rect.ts";
import type { Bitmap } from "./bitmap.ts";

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);

function chunk(type: string, body: Uint8Array): Buffer {
  const bytes = Buffer.allocUnsafe(body.length + 12);
  bytes.writeUInt32BE(body.length);
  bytes.write(type, 4, "latin1");
  bytes.set(body, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), body.length + 8);
  return bytes;
}

/** The file for rows of RGBA pixels that are filtered and compressed already. */
export function pngOfRows({ width, height }: Size, rows: Uint8Array): Buffer {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([SIGNATURE, chunk("IHDR", header), chunk("IDAT", rows), chunk("IEND", new Uint8Array())]);
}

/** The pixels in compressed rows that have no filter. */
export function bitmapOfRows({ width, height }: Size, compressed: Uint8Array): Bitmap {
  const length = 4 * width;
  // In one chunk, which needs no joining.
  const rows = inflateSync(compressed, { chunkSize: (length + 1) * height + constants.Z_MIN_CHUNK });
  for (let y = 0; y < height; y++) rows.copyWithin(y * length, y * (length + 1) + 1, (y + 1) * (length + 1));
  return { width, height, data: new Uint8Array(rows.buffer, rows.byteOffset, length * height), hasAlpha: true };
}

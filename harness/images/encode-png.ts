import { deflateSync } from "node:zlib";
import { zlibSync } from "fflate";
import { type Bitmap, pixelsOf } from "./bitmap.ts";
import { crc32 } from "./crc.ts";

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const FILTER_UP = 2;
const STORED_BYTES = 1100;
const SMALL_BYTES = 70_000;

function chunk(type: string, body: Uint8Array): Buffer {
  const bytes = Buffer.allocUnsafe(body.length + 12);
  bytes.writeUInt32BE(body.length);
  bytes.write(type, 4, "latin1");
  bytes.set(body, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), body.length + 8);
  return bytes;
}

/** Most pixels equal the one above, and leave the zeros that are there. */
function filteredRows(bitmap: Bitmap): Uint8Array {
  const { width, height, data } = bitmap;
  const pixels = pixelsOf(bitmap);
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  rows.set(data.subarray(0, stride), 1);
  for (let y = 1; y < height; y++) {
    rows[y * (stride + 1)] = FILTER_UP;
    for (let pixel = y * width; pixel < (y + 1) * width; pixel++) {
      if (pixels[pixel] === pixels[pixel - width]) continue;
      for (let at = 4 * pixel; at < 4 * pixel + 4; at++) rows[at + y + 1] = (data[at] ?? 0) - (data[at - stride] ?? 0);
    }
  }
  return rows;
}

/** For the many small images of a theme, setting up the compressor's tables would take longer than using them. */
function compress(rows: Uint8Array): Uint8Array {
  if (rows.length <= STORED_BYTES) return zlibSync(rows, { level: 0 });
  return zlibSync(rows, rows.length <= SMALL_BYTES ? { level: 1, mem: 0 } : { level: 4 });
}

function encode(bitmap: Bitmap, deflate: (rows: Uint8Array) => Uint8Array): Buffer {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  header.writeUInt32BE(bitmap.width, 0);
  header.writeUInt32BE(bitmap.height, 4);
  const pixels = deflate(filteredRows(bitmap));
  return Buffer.concat([SIGNATURE, chunk("IHDR", header), chunk("IDAT", pixels), chunk("IEND", new Uint8Array())]);
}

/** Encodes with a compressor in plain JavaScript: Node's own zlib gives other bytes on other versions and processors. */
export function encodePng(bitmap: Bitmap): Buffer {
  return encode(bitmap, compress);
}

/** For a picture that is only looked at, whose bytes may depend on the machine. */
export function encodePngQuickly(bitmap: Bitmap): Buffer {
  return encode(bitmap, (rows) => deflateSync(rows, { level: 1 }));
}

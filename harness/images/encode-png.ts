import { zlibSync } from "fflate";
import type { Bitmap } from "./bitmap.ts";
import { crc32 } from "./crc.ts";

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const FILTER_UP = 2;

function chunk(type: string, body: Uint8Array): Buffer {
  const bytes = Buffer.allocUnsafe(body.length + 12);
  bytes.writeUInt32BE(body.length);
  bytes.write(type, 4, "latin1");
  bytes.set(body, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), body.length + 8);
  return bytes;
}

function filteredRows({ width, height, data }: Bitmap): Uint8Array {
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  rows.set(data.subarray(0, stride), 1);
  for (let y = 1, from = stride, to = stride + 1; y < height; y++) {
    rows[to++] = FILTER_UP;
    for (let x = 0; x < stride; x++, from++) rows[to++] = (data[from] ?? 0) - (data[from - stride] ?? 0);
  }
  return rows;
}

/** Encodes with a compressor in plain JavaScript: Node's own zlib gives other bytes on other versions and processors. */
export function encodePng(bitmap: Bitmap): Buffer {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  header.writeUInt32BE(bitmap.width, 0);
  header.writeUInt32BE(bitmap.height, 4);
  const pixels = zlibSync(filteredRows(bitmap), { level: 4 });
  return Buffer.concat([SIGNATURE, chunk("IHDR", header), chunk("IDAT", pixels), chunk("IEND", new Uint8Array())]);
}

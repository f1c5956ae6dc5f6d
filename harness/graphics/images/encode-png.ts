// The images inside an SVG, whose bytes must be the same on every machine. pngjs uses Node's zlib, which gives other
// bytes on other versions and processors, so these are put together here, around a compressor in plain JavaScript.

import { zlibSync } from "fflate";
import type { Bitmap } from "./bitmap.ts";
import { pngOfRows } from "./png-rows.ts";

const FILTER_UP = 2;
const HIGH_BITS = 0x80808080 | 0;
const STORED_BYTES = 1100;
const SMALL_BYTES = 70_000;

/** Takes each byte of `b` from that of `a`, with no borrow between them. */
function subtractBytes(a: number, b: number): number {
  return ((a | HIGH_BITS) - (b & ~HIGH_BITS)) ^ ((a ^ ~b) & HIGH_BITS);
}

function filteredRows({ width, height, data }: Bitmap): Uint8Array {
  const pixels = new Int32Array(data.buffer, data.byteOffset, width * height);
  const row = new Int32Array(width);
  const bytes = new Uint8Array(row.buffer);
  const rows = new Uint8Array((bytes.length + 1) * height);
  rows.set(data.subarray(0, bytes.length), 1);
  for (let y = 1, at = width; y < height; y++) {
    for (let x = 0; x < width; x++, at++) row[x] = subtractBytes(pixels[at] ?? 0, pixels[at - width] ?? 0);
    rows[y * (bytes.length + 1)] = FILTER_UP;
    rows.set(bytes, y * (bytes.length + 1) + 1);
  }
  return rows;
}

/** For the many small images of a theme, setting up the compressor's tables would take longer than using them. */
function compress(rows: Uint8Array): Uint8Array {
  if (rows.length <= STORED_BYTES) return zlibSync(rows, { level: 0 });
  return zlibSync(rows, rows.length <= SMALL_BYTES ? { level: 1, mem: 0 } : { level: 4 });
}

export function encodePng(bitmap: Bitmap): Buffer {
  return pngOfRows(bitmap, compress(filteredRows(bitmap)));
}

import { constants, inflateRawSync } from "node:zlib";
import { sum } from "../../../base/geometry/numbers.ts";
import { type Bitmap, createBitmap } from "../bitmap.ts";
import { corrupt } from "./fault.ts";
import { type PngFile, readPngFile } from "./png-chunks.ts";
import { packedSample } from "./samples.ts";

// Not pngjs: it rounds 16-bit samples where gdk-pixbuf cuts them, blackens transparent colours, which show in the pixmap
// engine's gradients, refuses bytes after the last chunk, and inflates interlaced files without a bound.

/** The pixels that one pass of a file covers. */
type Grid = readonly [x: number, y: number, stepX: number, stepY: number];

const WHOLE: readonly Grid[] = [[0, 0, 1, 1]];
const ADAM7: readonly Grid[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const ZLIB_HEADER_BYTES = 2;
/** libpng lets a file hold more data than its size needs. */
const SURPLUS_BYTES = 1 << 16;

/** Up to this size, pixels are inflated in one piece that needs no joining. */
const LARGEST_CHUNK = 1 << 22;

interface Pass {
  readonly grid: Grid;
  readonly columns: number;
  readonly rows: number;
  readonly rowBytes: number;
}

function passesOf({ width, height, depth, channels, interlaced }: PngFile): Pass[] {
  return (interlaced ? ADAM7 : WHOLE)
    .map((grid) => {
      const [x, y, stepX, stepY] = grid;
      const columns = Math.ceil((width - x) / stepX);
      return {
        grid,
        columns,
        rows: Math.ceil((height - y) / stepY),
        rowBytes: Math.ceil((columns * channels * depth) / 8),
      };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
}

function inflate(compressed: Buffer, needed: number): Buffer {
  try {
    const chunkSize = Math.min(needed + constants.Z_MIN_CHUNK, LARGEST_CHUNK);
    const options = { maxOutputLength: needed + SURPLUS_BYTES, chunkSize, finishFlush: constants.Z_SYNC_FLUSH };
    return inflateRawSync(compressed.subarray(ZLIB_HEADER_BYTES), options);
  } catch {
    throw corrupt("PNG", "its pixels do not decompress to the size in its header");
  }
}

function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, pixelBytes: number): void {
  if (filter > 4) throw corrupt("PNG", `there is no row filter ${filter}`);
  if (filter === 0) return;
  for (let i = 0; i < row.length; i++) {
    const left = i < pixelBytes ? 0 : (row[i - pixelBytes] ?? 0);
    const up = above[i] ?? 0;
    let predicted = filter === 1 ? left : up;
    if (filter === 3) predicted = (left + up) >> 1;
    else if (filter === 4 && i >= pixelBytes) predicted = paeth(left, up, above[i - pixelBytes] ?? 0);
    row[i] = (row[i] ?? 0) + predicted;
  }
}

type PixelCopier = (row: Uint8Array, column: number, at: number) => void;

function indexedCopier({ depth, palette, transparency }: PngFile, { data }: Bitmap): PixelCopier {
  return (row, column, at) => {
    const index = packedSample(row, column, depth);
    for (let channel = 0; channel < 3; channel++) data[at + channel] = palette?.[index * 3 + channel] ?? 0;
    data[at + 3] = transparency?.[index] ?? 255;
  };
}

function directCopier({ depth, channels, transparency }: PngFile, { data }: Bitmap): PixelCopier {
  const sample = (row: Uint8Array, index: number): number =>
    depth === 16 ? ((row[2 * index] ?? 0) << 8) | (row[2 * index + 1] ?? 0) : packedSample(row, index, depth);
  const highest = 2 ** depth - 1;
  const toByte = depth === 16 ? 1 / 256 : 255 / highest;
  return (row, column, at) => {
    const first = column * channels;
    let keyed = transparency !== undefined;
    for (let channel = 0; channel < 3; channel++) {
      const source = channels < 3 ? 0 : channel;
      const value = sample(row, first + source);
      keyed &&= value === ((transparency?.readUInt16BE(2 * source) ?? 0) & highest);
      data[at + channel] = value * toByte;
    }
    if (channels % 2 === 0) data[at + 3] = sample(row, first + channels - 1) * toByte;
    else data[at + 3] = keyed ? 0 : 255;
  };
}

export function decodePng(bytes: Buffer): Bitmap {
  const file = readPngFile(bytes);
  const passes = passesOf(file);
  const needed = sum(passes.map(({ rows, rowBytes }) => rows * (rowBytes + 1)));
  const raw = inflate(file.compressed, needed);
  if (raw.length < needed) throw corrupt("PNG", "it has fewer pixels than its header says");
  const bitmap = createBitmap(file.width, file.height, file.channels % 2 === 0 || file.transparency !== undefined);
  const copy = (file.indexed ? indexedCopier : directCopier)(file, bitmap);
  const isRgba = file.channels === 4 && file.depth === 8;
  let offset = 0;
  for (const {
    grid: [x, y, stepX, stepY],
    columns,
    rows,
    rowBytes,
  } of passes) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let line = 0; line < rows; line++, offset += rowBytes + 1) {
      const row = raw.subarray(offset + 1, offset + 1 + rowBytes);
      unfilter(raw.readUInt8(offset), row, above, Math.ceil((file.channels * file.depth) / 8));
      const start = (y + line * stepY) * file.width + x;
      if (isRgba && stepX === 1) bitmap.data.set(row, start * 4);
      else for (let column = 0; column < columns; column++) copy(row, column, (start + column * stepX) * 4);
      above = row;
    }
  }
  return bitmap;
}

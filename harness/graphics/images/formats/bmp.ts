import type { Size } from "../../../base/geometry/rect.ts";
import { type Bitmap, createBitmap } from "../bitmap.ts";
import { checkSize, corrupt } from "./fault.ts";
import { packedSample } from "./samples.ts";

const FILE_HEADER_BYTES = 14;
const OS2_HEADER_BYTES = 12;
const HEADER_SIZES = [OS2_HEADER_BYTES, 40, 52, 56, 64, 108, 124];
const HEADERS_WITH_ALPHA = [56, 108, 124];
const MASKS_AT = 54;

/** By the number in the header. */
const ENCODINGS = [
  { name: "plain", depths: [1, 4, 8, 16, 24, 32] },
  { name: "runs", depths: [8] },
  { name: "runs", depths: [4] },
  { name: "masks", depths: [16, 32] },
] as const;

interface Header extends Size {
  readonly length: number;
  readonly topDown: boolean;
  readonly depth: number;
  readonly encoding: (typeof ENCODINGS)[number]["name"];
}

/** Sets a pixel from its value in the file. Rows count in the file's order. */
type Plot = (x: number, row: number, value: number) => void;

function readHeader(bytes: Buffer): Header {
  const length = bytes.length < FILE_HEADER_BYTES + 4 ? 0 : bytes.readUInt32LE(FILE_HEADER_BYTES);
  if (!HEADER_SIZES.includes(length) || bytes.length < FILE_HEADER_BYTES + length)
    throw corrupt("BMP", "it has no header");
  const [width, signedHeight, depth, method] =
    length === OS2_HEADER_BYTES
      ? [bytes.readUInt16LE(18), bytes.readUInt16LE(20), bytes.readUInt16LE(24), 0]
      : [bytes.readInt32LE(18), bytes.readInt32LE(22), bytes.readUInt16LE(28), bytes.readUInt32LE(30)];
  const size = { width, height: Math.abs(signedHeight) };
  checkSize("BMP", size);
  const encoding = ENCODINGS[method];
  if (!encoding?.depths.some((allowed) => allowed === depth)) {
    throw corrupt("BMP", `there is no compression ${method} with ${depth} bits`);
  }
  return { ...size, length, topDown: signedHeight < 0, depth, encoding: encoding.name };
}

/** The bits of red, green, blue and alpha in a pixel. */
function masksOf(bytes: Buffer, { encoding, depth, length }: Header): number[] {
  if (encoding === "masks" && bytes.length >= MASKS_AT + 16) {
    const masks = [0, 4, 8, 12].map((offset) => bytes.readUInt32LE(MASKS_AT + offset));
    return depth === 32 && HEADERS_WITH_ALPHA.includes(length) ? masks : masks.with(3, 0);
  }
  return depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0];
}

/** The masked bits, repeated or cut to make eight. */
function channelOf(value: number, mask: number): number {
  if (mask === 0) return 255;
  const above = Math.clz32(mask);
  const bits = Math.clz32(mask & -mask) - above + 1;
  const high = ((value & mask) << above) >>> 24;
  return bits < 8 ? high | (high >> bits) : high;
}

function plotter(bytes: Buffer, header: Header, { data }: Bitmap): Plot {
  const { width, height, length, depth, topDown } = header;
  const masks = masksOf(bytes, header);
  const entryBytes = length === OS2_HEADER_BYTES ? 3 : 4;
  const lookUp = (index: number): number => {
    const at = FILE_HEADER_BYTES + length + index * entryBytes;
    return at + 3 <= bytes.length ? bytes.readUIntLE(at, 3) : 0;
  };
  return (x, row, value) => {
    if (x >= width || row >= height) return;
    const at = ((topDown ? row : height - 1 - row) * width + x) * 4;
    const color = depth <= 8 ? lookUp(value) : value;
    for (let channel = 0; channel < 4; channel++) data[at + channel] = channelOf(color, masks[channel] ?? 0);
  };
}

function readRows(body: Buffer, { width, height, depth }: Header, plot: Plot): void {
  const stride = Math.ceil((width * depth) / 32) * 4;
  if (body.length < stride * height) throw corrupt("BMP", "it is cut short");
  for (let row = 0; row < height; row++) {
    const line = body.subarray(row * stride);
    for (let x = 0; x < width; x++) {
      plot(x, row, depth <= 8 ? packedSample(line, x, depth) : line.readUIntLE((x * depth) / 8, depth / 8));
    }
  }
}

const [END_OF_ROW, END_OF_IMAGE, JUMP] = [0, 1, 2];

/** Pixels that the runs skip stay transparent. */
function readRuns(body: Buffer, { width, depth }: Header, plot: Plot): void {
  for (let at = 0, x = 0, row = 0; at + 2 <= body.length; ) {
    const [count, code] = [body.readUInt8(at), body.readUInt8(at + 1)];
    at += 2;
    if (count > 0) {
      for (let i = 0; i < count && x < width; i++)
        plot(x++, row, packedSample(body, (at - 1) * (8 / depth) + (i % (8 / depth)), depth));
    } else if (code === END_OF_IMAGE) return;
    else if (code === END_OF_ROW) [x, row] = [0, row + 1];
    else if (code === JUMP) {
      [x, row] = [x + (body[at] ?? 0), row + (body[at + 1] ?? 0)];
      at += 2;
    } else {
      for (let i = 0; i < code; i++) plot(x++, row, packedSample(body, at * (8 / depth) + i, depth));
      at += Math.ceil((code * depth) / 16) * 2;
    }
  }
}

export function decodeBmp(bytes: Buffer): Bitmap {
  const header = readHeader(bytes);
  const inRuns = header.encoding === "runs";
  const bitmap = createBitmap(header.width, header.height, inRuns || header.depth === 32);
  (inRuns ? readRuns : readRows)(bytes.subarray(bytes.readUInt32LE(10)), header, plotter(bytes, header, bitmap));
  return bitmap;
}

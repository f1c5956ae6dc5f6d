import { crc32 } from "node:zlib";
import type { Size } from "../../../base/geometry/rect.ts";
import { checkSize, corrupt } from "./fault.ts";

export interface PngHeader extends Size {
  readonly depth: number;
  readonly channels: number;
  readonly indexed: boolean;
  readonly interlaced: boolean;
}

/** The chunks that decide the pixels. Gamma and colour profiles do not: gdk-pixbuf ignores them. */
export interface PngFile extends PngHeader {
  readonly palette: Buffer | undefined;
  readonly transparency: Buffer | undefined;
  readonly compressed: Buffer;
}

const SIGNATURE_BYTES = 8;
const HEADER_BYTES = 13;
const INDEXED = 3;

const COLOR_TYPES: Record<number, { readonly channels: number; readonly depths: readonly number[] }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** A damaged chunk is fatal if its name starts with a capital, and is otherwise skipped. */
function* chunksOf(bytes: Buffer): Generator<[type: string, body: Buffer]> {
  for (let at = SIGNATURE_BYTES; at + 12 <= bytes.length; ) {
    const end = at + 8 + bytes.readUInt32BE(at);
    if (end + 4 > bytes.length) break;
    const type = bytes.toString("latin1", at + 4, at + 8);
    if (!/^[A-Za-z]{4}$/.test(type)) throw corrupt("PNG", `there is no chunk at byte ${at}`);
    if (type === "IEND") return;
    if (crc32(bytes.subarray(at + 4, end)) === bytes.readUInt32BE(end)) yield [type, bytes.subarray(at + 8, end)];
    else if (/^[A-Z]/.test(type)) throw corrupt("PNG", `the checksum of its ${type} chunk is wrong`);
    at = end + 4;
  }
  throw corrupt("PNG", "it is cut short");
}

function readHeader(body: Buffer | undefined): PngHeader {
  if (body?.length !== HEADER_BYTES) throw corrupt("PNG", "it has no header");
  const size = { width: body.readUInt32BE(0), height: body.readUInt32BE(4) };
  checkSize("PNG", size);
  const [depth, colorType] = [body.readUInt8(8), body.readUInt8(9)];
  const layout = COLOR_TYPES[colorType];
  if (!layout?.depths.includes(depth)) throw corrupt("PNG", `there is no colour type ${colorType} with ${depth} bits`);
  return { ...size, depth, channels: layout.channels, indexed: colorType === INDEXED, interlaced: body[12] === 1 };
}

function fitsTransparency({ indexed, channels }: PngHeader, { length }: Buffer, palette?: Buffer): boolean {
  if (indexed) return length > 0 && length * 3 <= (palette?.length ?? 0);
  return channels % 2 === 1 && length === 2 * channels;
}

export function readPngFile(bytes: Buffer): PngFile {
  const leading = new Map<string, Buffer>();
  const data: Buffer[] = [];
  for (const [type, body] of chunksOf(bytes)) {
    if (type === "IDAT") data.push(body);
    else if (data.length === 0 && !leading.has(type)) leading.set(type, body);
  }
  const header = readHeader(leading.get("IHDR"));
  const [palette, given] = [leading.get("PLTE"), leading.get("tRNS")];
  if (header.indexed && !palette) throw corrupt("PNG", "it has no palette");
  const transparency = given && fitsTransparency(header, given, palette) ? given : undefined;
  return { ...header, palette, transparency, compressed: Buffer.concat(data) };
}

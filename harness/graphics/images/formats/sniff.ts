import { isLfsPointer } from "../../../base/files/text.ts";
import type { Bitmap } from "../bitmap.ts";
import { decodeBmp } from "./bmp.ts";
import { ImageFault } from "./fault.ts";
import { decodePixdata } from "./pixdata.ts";
import { decodePng } from "./png.ts";
import { decodeXbm } from "./xbm.ts";
import { decodeXpm } from "./xpm.ts";

/** The formats that need sharp, which is slow to load and works only asynchronously. */
export type NativeFormat = "JPEG" | "GIF" | "SVG";

export interface Decoded {
  readonly bitmap: Bitmap;
  /** What the file holds and the bitmap lacks. */
  readonly omitted: readonly string[];
}

export type Decoder = NativeFormat | ((bytes: Buffer) => Bitmap);

const SNIFFED_BYTES = 4096;

/** As in GTK, the content decides and the file's name does not. */
const SIGNATURES: readonly (readonly [start: string | RegExp, decoder: Decoder])[] = [
  ["\x89PNG", decodePng],
  ["\xff\xd8\xff", "JPEG"],
  ["GIF8", "GIF"],
  ["GdkP", decodePixdata],
  ["BM", decodeBmp],
  ["\x1f\x8b", "SVG"],
  [/^(?:\xef\xbb\xbf)?\s*<(?:svg|[?!].*<(?:svg|!DOCTYPE svg))/s, "SVG"],
  [/\/\* XPM \*\//, decodeXpm],
  [/^(?:#define |\/\*)/, decodeXbm],
];

export function decoderFor(bytes: Buffer): Decoder | ImageFault {
  const head = bytes.toString("latin1", 0, SNIFFED_BYTES);
  const found = SIGNATURES.find(([start]) => (typeof start === "string" ? head.startsWith(start) : start.test(head)));
  if (found) return found[1];
  if (isLfsPointer(head)) {
    return new ImageFault("git-lfs-pointer", "is a Git LFS pointer, not an image; run `git lfs pull`");
  }
  const reason = bytes.length === 0 ? "is empty" : "is not a PNG, XPM, XBM, BMP, GIF, JPEG or SVG file";
  return new ImageFault("unknown-image-format", reason);
}

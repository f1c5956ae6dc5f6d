import { LIMITS } from "../../base/files/limits.ts";
import { isLfsPointer } from "../../base/files/text.ts";
import type { Bitmap } from "../../graphics/images/bitmap.ts";
import { decodePng } from "../../graphics/images/formats/png.ts";
import { readPicture } from "../../graphics/images/picture-file.ts";

/** Why a stored picture cannot be used. */
export interface Unreadable {
  /** Completes a sentence that starts with the file's name. */
  readonly problem: string;
  /** False when the picture is sound but elsewhere, so that recording over it would hide a change. */
  readonly damaged: boolean;
}

/** The signature, and the start of the header chunk, whose size follows. */
const PNG_START = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR";
const HEAD_BYTES = 64;
const INTERLACE_BYTE = 28;

function corrupt(reason: string): Unreadable {
  return { problem: `is corrupt: ${reason}`, damaged: true };
}

export function decodeRecorded(png: Buffer): Bitmap | Unreadable {
  const head = png.toString("latin1", 0, HEAD_BYTES);
  if (isLfsPointer(head)) return { problem: "is a Git LFS pointer, not an image; run `git lfs pull`", damaged: false };
  if (!head.startsWith(PNG_START)) return corrupt("it is not a PNG file");
  try {
    const [width, height] = [png.readUInt32BE(PNG_START.length), png.readUInt32BE(PNG_START.length + 4)];
    // pngjs would make room for whatever size the header claims.
    if (width * height > LIMITS.picturePixels) return corrupt(`it claims ${width} × ${height} pixels`);
    // It also inflates an interlaced file without a bound. An optimizer may have made one of a baseline.
    return png[INTERLACE_BYTE] === 1 ? decodePng(png) : readPicture(png);
  } catch (error) {
    return corrupt(`it is cut short or damaged (${(error as Error).message})`);
  }
}

import type { Bitmap } from "../../graphics/images/bitmap.ts";
import { ImageFault } from "../../graphics/images/formats/fault.ts";
import { decodePng } from "../../graphics/images/formats/png.ts";
import { decoderFor } from "../../graphics/images/formats/sniff.ts";

/** Why a stored picture cannot be used. */
export interface Unreadable {
  /** Completes a sentence that starts with the file's name. */
  readonly problem: string;
  /** False when the picture is sound but elsewhere, so that recording over it would hide a change. */
  readonly damaged: boolean;
}

export function decodeRecorded(png: Buffer): Bitmap | Unreadable {
  const decoder = decoderFor(png);
  if (decoder instanceof ImageFault && decoder.rule === "git-lfs-pointer") {
    return { problem: decoder.message, damaged: false };
  }
  if (decoder !== decodePng) return { problem: "is corrupt: it is not a PNG file", damaged: true };
  try {
    return decodePng(png);
  } catch (error) {
    if (!(error instanceof ImageFault)) throw error;
    return { problem: error.message, damaged: true };
  }
}

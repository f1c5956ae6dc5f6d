import { LIMITS } from "../../../base/files/limits.ts";
import type { Size } from "../../../base/geometry/rect.ts";

export type FaultRule =
  "missing-image" | "corrupt-image" | "unknown-image-format" | "git-lfs-pointer" | "image-too-large";

/** Why a file gives no pixels. The message reads on from the file's name. */
export class ImageFault extends Error {
  readonly rule: FaultRule;

  constructor(rule: FaultRule, message: string) {
    super(message);
    this.rule = rule;
  }
}

export function corrupt(format: string, reason: string): ImageFault {
  return new ImageFault("corrupt-image", `is a corrupt ${format} file: ${reason}`);
}

/** To be called with the size in a file's header, before any memory is set aside for it. */
export function checkSize(format: string, { width, height }: Size): void {
  if (!(width > 0 && height > 0)) throw corrupt(format, `its size is given as ${width}×${height}`);
  if (width * height > LIMITS.imagePixels) {
    throw new ImageFault("image-too-large", `has ${width}×${height} pixels; the limit is ${LIMITS.imagePixels}`);
  }
}

import { InputError, type Position } from "../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../base/files/limits.ts";
import type { Size } from "../../base/geometry/rect.ts";

export function checkPictureSize({ width, height }: Size, at: Position | undefined): void {
  if (Math.max(width, height) <= LIMITS.pictureSide && width * height <= LIMITS.picturePixels) return;
  const limit = `${LIMITS.pictureSide} a side and ${LIMITS.picturePixels} in all`;
  throw new InputError(`the picture would be ${width} × ${height} pixels; the limit is ${limit}`, at);
}

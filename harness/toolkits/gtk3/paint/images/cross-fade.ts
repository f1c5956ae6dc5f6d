import { enclose, type Size } from "../../../../base/geometry/rect.ts";
import { type Drawing, NOTHING, toSurface } from "../pixels/drawing.ts";
import { IDENTITY } from "../pixels/matrix.ts";
import { sample } from "../pixels/sample.ts";
import type { Picture } from "./picture.ts";

/** Two pictures mixed, with `progress` as the share of `end`. One that is missing is clear. */
export function crossFadePicture(start: Picture | undefined, end: Picture | undefined, progress: number): Picture {
  const between = (side: keyof Size): number => {
    if (start?.[side] === 0 || end?.[side] === 0) return 0;
    return Math.trunc((start?.[side] ?? 0) * (1 - progress) + (end?.[side] ?? 0) * progress);
  };
  const [width, height] = [between("width"), between("height")];
  const draw = (size: Size): Drawing => {
    const [from, to] = [start?.draw(size) ?? NOTHING, end?.draw(size) ?? NOTHING];
    return {
      key: `fade (${from.key}) (${to.key}) ${progress}`,
      bounds: enclose([from.bounds, to.bounds]),
      passes: (from.passes ?? 1) + (to.passes ?? 1),
      paint(surface, matrix) {
        const [mixed, other] = [toSurface(from, surface, matrix), toSurface(to, surface, matrix)];
        mixed.data.set(mixed.data.map((value, at) => value + ((other.data[at] ?? 0) - value) * progress));
        surface.paint(sample(mixed, IDENTITY));
      },
    };
  };
  return { width, height, ratio: height && width / height, draw };
}

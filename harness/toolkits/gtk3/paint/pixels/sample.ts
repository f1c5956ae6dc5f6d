import { clamp } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Matrix } from "../../css/values.ts";
import { invert } from "./matrix.ts";
import type { Source, Surface } from "./surface.ts";

/** What lies beyond the edge of a surface: nothing, the edge again, or more copies. */
export type Beyond = "clear" | "edge" | "copies";

/** Cairo's filter averages over what one pixel of the result covers, once that is this much, and up to a limit. */
const LEAST_FOOTPRINT = 4 / 3;
const GREATEST_FOOTPRINT = 16;

function footprint(a: number, b: number): number {
  const length = Math.hypot(a, b);
  return length < LEAST_FOOTPRINT ? 1 : Math.min(length, GREATEST_FOOTPRINT);
}

/** The row or column that stands for `index`, or -1 for none. */
function locate(index: number, length: number, beyond: Beyond): number {
  if (index >= 0 && index < length) return index;
  if (beyond === "clear") return -1;
  return beyond === "edge" ? clamp(index, 0, length - 1) : ((index % length) + length) % length;
}

/** A part of one surface as the source for another, filtered as by cairo. `matrix` takes the part's pixels there. */
export function sample(
  from: Surface,
  matrix: Matrix,
  beyond: Beyond = "clear",
  part: Rect = rect(0, 0, from.width, from.height),
): Source {
  const inverse = invert(matrix);
  if (!inverse) return (_x, _y, color) => color.fill(0);
  const [a, b, c, d, e, f] = inverse;
  const [across, down] = [footprint(a, c), footprint(b, d)];
  const { data, width } = from;
  return (x, y, color) => {
    const left = a * x + c * y + e - across / 2;
    const top = b * x + d * y + f - down / 2;
    color.fill(0);
    for (let j = 0, v = Math.floor(top); j <= down + 1 && v < top + down; j++, v++) {
      const row = locate(v, part.height, beyond);
      const rowShare = (Math.min(v + 1, top + down) - Math.max(v, top)) / down / across;
      for (let i = 0, u = Math.floor(left); row >= 0 && i <= across + 1 && u < left + across; i++, u++) {
        const column = locate(u, part.width, beyond);
        if (column < 0) continue;
        const share = rowShare * (Math.min(u + 1, left + across) - Math.max(u, left));
        const at = ((part.y + row) * width + part.x + column) * 4;
        for (let channel = 0; channel < 4; channel++) {
          color[channel] = (color[channel] ?? 0) + share * (data[at + channel] ?? 0);
        }
      }
    }
  };
}

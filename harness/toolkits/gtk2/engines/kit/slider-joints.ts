import type { Rect } from "../../../../base/geometry/rect.ts";
import type { Ends } from "./scrollbars.ts";
import { grown } from "./sides.ts";

/** A slider that shares its border with the steppers that it touches. */
export function joinedSlider(box: Rect, { start, end }: Ends, upright: boolean): Rect {
  return grown(grown(box, upright ? "top" : "left", Number(start)), upright ? "bottom" : "right", Number(end));
}

import { type Rect, type Size, transpose } from "../../../../base/geometry/rect.ts";

// These let one piece of code, written for a horizontal widget, serve a vertical one. Each is its own inverse.

export function orientRect(box: Rect, horizontal: boolean): Rect {
  return horizontal ? box : transpose(box);
}

export function orientSize({ width, height }: Size, horizontal: boolean): Size {
  return horizontal ? { width, height } : { width: height, height: width };
}

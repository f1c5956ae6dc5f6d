import { type Point, type Rect, rect } from "../../../base/geometry/rect.ts";
import { type Range, type TextLayout, toPixels } from "../../../graphics/text/types.ts";
import type { Properties } from "../builder/properties.ts";

/** UTF-16 indices. The cursor is at one end, and alone when nothing is selected. */
export interface Selection extends Range {
  readonly cursor: number;
}

/** From `cursor-position` and `selection-bound`, which count characters; a negative count is the end. */
export function readSelection(props: Properties, text: string, usualPosition: number = 0): Selection {
  const indexOf = (count: number): number => (count < 0 ? text : [...text].slice(0, count).join("")).length;
  const position = props.int("cursor-position", usualPosition);
  const [cursor, bound] = [indexOf(position), indexOf(props.int("selection-bound", position))];
  return { start: Math.min(cursor, bound), end: Math.max(cursor, bound), cursor };
}

/** The pixels that a range covers when the layout is drawn at `origin`. */
export function selectionBoxes(layout: TextLayout, origin: Point, { start, end }: Range): Rect[] {
  return layout.selection(start, end).map(({ x, y, width, height }) => {
    const [left, top] = [toPixels(x), toPixels(y)];
    return rect(origin.x + left, origin.y + top, toPixels(x + width) - left, toPixels(y + height) - top);
  });
}

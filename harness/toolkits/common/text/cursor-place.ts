import type { Direction } from "../../../base/geometry/direction.ts";
import { type Point, type Rect, rect } from "../../../base/geometry/rect.ts";
import { type TextLayout, toPixels } from "../../../graphics/text/types.ts";
import { selectionBoxes } from "../widgets/selection.ts";

/** Where the cursor stands, in the picture's pixels. */
export interface CursorPlace {
  readonly strongX: number;
  readonly weakX: number;
  readonly y: number;
  readonly height: number;
  readonly direction: Direction;
}

export function cursorPlace(layout: TextLayout, origin: Point, index: number): CursorPlace {
  const { strongX, weakX, y, height } = layout.caret(index);
  return {
    strongX: origin.x + toPixels(strongX),
    weakX: origin.x + toPixels(weakX),
    y: origin.y + toPixels(y),
    height: toPixels(height),
    direction: layout.lines.findLast(({ start }) => start <= index)?.direction ?? "ltr",
  };
}

/** The cursor of overwrite mode covers the next character. There is none where the text has no one next character. */
export function blockCursor(
  layout: TextLayout,
  origin: Point,
  index: number,
  usualWidth: () => number,
): Rect | undefined {
  const { strongX, weakX, y, height, direction } = cursorPlace(layout, origin, index);
  if (strongX !== weakX) return undefined;
  const width = toPixels(usualWidth());
  const [covered] = selectionBoxes(layout, origin, { start: index, end: index + 1 });
  return covered ?? rect(direction === "ltr" ? strongX : strongX - width + 1, y, width, height);
}

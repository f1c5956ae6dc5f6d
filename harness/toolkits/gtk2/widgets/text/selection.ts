import type { Color } from "../../../../base/color/color.ts";
import { type Point, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { Range } from "../../../../graphics/text/types.ts";
import { type TextLayout, toPixels } from "../../../../graphics/text/types.ts";
import type { Properties } from "../../../common/builder/properties.ts";
import type { Widget } from "../widget.ts";

/** UTF-16 indices. The cursor is at one end, and alone when nothing is selected. */
export interface Selection extends Range {
  readonly cursor: number;
}

export interface Highlight {
  readonly base: Color;
  readonly text: Color;
}

/** From `cursor-position` and `selection-bound`, which count characters; a negative count is the end. */
export function readSelection(props: Properties, text: string, usualPosition: number = 0): Selection {
  const indexOf = (count: number): number => (count < 0 ? text : [...text].slice(0, count).join("")).length;
  const position = props.int("cursor-position", usualPosition);
  const [cursor, bound] = [indexOf(position), indexOf(props.int("selection-bound", position))];
  return { start: Math.min(cursor, bound), end: Math.max(cursor, bound), cursor };
}

/** A selection is paler while its widget does not have the focus. */
export function selectionColors({ style, hasFocus }: Widget): Highlight {
  const state = hasFocus ? "selected" : "active";
  return { base: style.base(state), text: style.text(state) };
}

/** The pixels that a range covers when the layout is drawn at `origin`. */
export function selectionBoxes(layout: TextLayout, origin: Point, { start, end }: Range): Rect[] {
  return layout.selection(start, end).map(({ x, y, width, height }) => {
    const [left, top] = [toPixels(x), toPixels(y)];
    return rect(origin.x + left, origin.y + top, toPixels(x + width) - left, toPixels(y + height) - top);
  });
}

/** Draws the text within `boxes` again, in other colours. */
export function drawHighlight(
  canvas: Canvas,
  layout: TextLayout,
  origin: Point,
  boxes: readonly Rect[],
  colors: Highlight,
): void {
  if (boxes.length === 0) return;
  const region = boxes.reduce((path, box) => path.rect(box), new Path());
  canvas.fill(region, colors.base);
  canvas.clip(region, () => layout.draw(canvas, origin.x, origin.y, colors.text, true));
}

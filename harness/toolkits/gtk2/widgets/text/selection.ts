import type { Color } from "../../../../base/color/color.ts";
import type { Point, Rect } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { TextLayout } from "../../../../graphics/text/types.ts";
import type { Widget } from "../widget.ts";

export interface Highlight {
  readonly base: Color;
  readonly text: Color;
}

/** A selection is paler while its widget does not have the focus. */
export function selectionColors({ style, hasFocus }: Widget): Highlight {
  const state = hasFocus ? "selected" : "active";
  return { base: style.base(state), text: style.text(state) };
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

import type { Color } from "../../../../base/color/color.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { type Point, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { TextLayout } from "../../../../graphics/text/types.ts";
import { blockCursor, type CursorPlace } from "../../../common/text/cursor-place.ts";
import type { Painter } from "../../paint/painter.ts";
import type { Style } from "../../style/style.ts";
import type { Widget } from "../widget.ts";
import { drawHighlight } from "./selection.ts";

function cursorColor(style: Style): Color {
  return style.color("cursor-color") ?? style.text("normal");
}

/** A stem, and with `flagged` a small triangle that points the way the text would go. */
function cursorShape(style: Style, x: number, { y, height, direction }: CursorPlace, flagged: boolean): Rect[] {
  const stem = Math.trunc(Math.fround(height * Math.fround(style.number("cursor-aspect-ratio"))) + 1);
  const left = x - (direction === "ltr" ? half(stem) : stem - half(stem));
  const reach = stem + 1;
  const flag = Array.from({ length: flagged ? reach : 0 }, (_, step) =>
    rect(
      direction === "ltr" ? left + stem + step : left - 1 - step,
      y + height - 3 * reach + 2 + step,
      1,
      2 * (reach - step) - 1,
    ),
  );
  return [rect(left, y, stem, height), ...flag];
}

/** Where the direction of the text changes, GTK draws a second cursor, or else the one for a left-to-right keyboard. */
export function paintCursor(painter: Painter, style: Style, place: CursorPlace): void {
  const { strongX, weakX, direction } = place;
  const draw = (boxes: readonly Rect[], color: Color): void =>
    painter.draw((canvas) => {
      for (const box of boxes) canvas.fillRect(box, color);
    });
  if (strongX === weakX || !style.settings.flag("gtk-split-cursor")) {
    draw(cursorShape(style, direction === "ltr" ? strongX : weakX, place, false), cursorColor(style));
    return;
  }
  const opposite: CursorPlace = { ...place, direction: direction === "ltr" ? "rtl" : "ltr" };
  draw(cursorShape(style, strongX, place, true), cursorColor(style));
  draw(cursorShape(style, weakX, opposite, true), style.color("secondary-cursor-color") ?? style.textAa("normal"));
}

/** Returns false where the text has no place for one. */
export function paintBlockCursor(
  painter: Painter,
  widget: Widget,
  layout: TextLayout,
  origin: Point,
  index: number,
): boolean {
  const { style } = widget;
  const box = blockCursor(layout, origin, index, () => widget.context.typesetter.metrics(style.font).charWidth);
  if (!box) return false;
  const colors = { base: cursorColor(style), text: style.base(widget.state) };
  painter.draw((canvas) => drawHighlight(canvas, layout, origin, [box], colors));
  return true;
}

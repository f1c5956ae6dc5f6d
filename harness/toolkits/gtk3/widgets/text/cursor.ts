import type { Rgba } from "../../../../base/color/color.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { type Point, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { TextLayout } from "../../../../graphics/text/types.ts";
import { blockCursor, type CursorPlace, cursorPlace } from "../../../common/text/cursor-place.ts";
import type { PaintTarget } from "../../paint/index.ts";
import type { Widget } from "../widget.ts";

/** A stem, and with `flagged` a small triangle that points the way the text would go. */
function drawStem(
  { canvas }: PaintTarget,
  { style }: Widget,
  x: number,
  place: CursorPlace,
  color: Rgba,
  flagged: boolean,
): void {
  const { y, height, direction } = place;
  const ratio = Math.fround(style.widget.number("GtkWidget-cursor-aspect-ratio"));
  const stem = Math.trunc(Math.fround(height * ratio) + 1);
  const left = x - (direction === "ltr" ? half(stem) : stem - half(stem));
  canvas.fillRect(rect(left, y, stem, height), color);
  if (!flagged) return;
  const reach = stem + 1;
  const [base, tip] = direction === "ltr" ? [left + stem, left + stem + reach] : [left - 1, left - 1 - reach];
  const top = y + height - 3 * reach + 1;
  canvas.fill(
    new Path()
      .moveTo(base, top + 1)
      .lineTo(tip, top + reach)
      .lineTo(base, top + 2 * reach),
    color,
  );
}

/** Where the direction of the text changes, GTK draws a second cursor, or else the one for a left-to-right keyboard. */
export function drawCursor(
  target: PaintTarget,
  widget: Widget,
  layout: TextLayout,
  origin: Point,
  index: number,
): void {
  const { style, context } = widget;
  const place = cursorPlace(layout, origin, index);
  const { strongX, weakX, direction } = place;
  const isSplit = strongX !== weakX && context.settings.flag("gtk-split-cursor", true);
  drawStem(target, widget, isSplit || direction === "ltr" ? strongX : weakX, place, style.get("caret-color"), isSplit);
  if (!isSplit) return;
  const opposite: CursorPlace = { ...place, direction: direction === "ltr" ? "rtl" : "ltr" };
  drawStem(target, widget, weakX, opposite, style.get("-gtk-secondary-caret-color"), true);
}

/** The cursor of overwrite mode, which is the usual one where it has no one character to cover. */
export function drawBlockCursor(
  target: PaintTarget,
  widget: Widget,
  layout: TextLayout,
  origin: Point,
  index: number,
): void {
  const { canvas } = target;
  const { style } = widget;
  const box = blockCursor(layout, origin, index, () => widget.fontMetrics.charWidth);
  if (box) {
    canvas.fillRect(box, style.get("caret-color"));
    canvas.clip(box, () => layout.draw(canvas, origin.x, origin.y, style.get("background-color"), true));
  } else drawCursor(target, widget, layout, origin, index);
}

import { type Border, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { DrawContext } from "../engine.ts";

/** The room that engines take an entry to leave around its progress. */
export function progressMargin({ style }: Pick<DrawContext, "style">): Border {
  const given = style.border("progress-border");
  if (given) return given;
  const { xthickness, ythickness } = style;
  return { left: xthickness, right: xthickness, top: ythickness, bottom: ythickness };
}

/** What an entry's progress would cover when complete. Engines give up unless their own sum gives the height of `bar`. */
export function progressExtent(context: Pick<DrawContext, "style" | "widget">, bar: Rect): Rect | undefined {
  const { style, widget } = context;
  if (widget.hasFocus && !style.flag("interior-focus") && style.number("focus-line-width") > 0) return undefined;
  const frame = widget.facts.hasFrame === false ? 0 : style.ythickness;
  if (frame !== (style.border("progress-border") ? 0 : style.ythickness)) return undefined;
  const { left, right } = progressMargin(context);
  return rect(widget.allocation.x + left, bar.y, widget.allocation.width - left - right, bar.height);
}

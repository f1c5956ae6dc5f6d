import { half } from "../../../../base/geometry/numbers.ts";
import { insetBy, NO_BORDER, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Painter } from "../../paint/painter.ts";
import type { Style } from "../../style/style.ts";
import { scaleArrow } from "../controls/arrow.ts";

/** How a menu that is too short for its items shares its room between them and the arrows that scroll them. */
export interface ScrollLayout {
  readonly view: Rect;
  readonly up?: Rect | undefined;
  readonly down?: Rect | undefined;
}

/** The layout for a menu that is scrolled to its top. */
export function scrollLayout(style: Style, room: Rect): ScrollLayout {
  const height = style.number("scroll-arrow-vlength");
  const top = { ...room, height };
  const bottom = { ...top, y: room.y + room.height - height };
  const placement = style.choice<"both" | "start" | "end">("arrow-placement");
  if (placement === "both") {
    const up = style.flag("double-arrows") ? top : undefined;
    return { view: insetBy(room, { ...NO_BORDER, top: up ? height : 0, bottom: height }), up, down: bottom };
  }
  const up = { ...(placement === "start" ? top : bottom), width: half(room.width) };
  const view = insetBy(room, { ...NO_BORDER, [placement === "start" ? "top" : "bottom"]: height });
  return { view, up, down: { ...up, x: up.x + up.width } };
}

export function paintScrollArrows(painter: Painter, style: Style, layout: ScrollLayout): void {
  for (const arrow of ["up", "down"] as const) {
    const box = layout[arrow];
    if (!box) continue;
    const detail = `menu_scroll_arrow_${arrow}`;
    const state = arrow === "up" ? "insensitive" : "normal";
    const room = box.height - 2 * style.ythickness;
    const side = scaleArrow(room, style.number("arrow-scaling"));
    const [x, y] = [box.x + half(box.width - side), box.y + style.ythickness + half(room - side)];
    painter.box(detail, state, "out", box);
    painter.arrow(detail, state, "out", arrow, rect(x, y, side, side));
  }
}

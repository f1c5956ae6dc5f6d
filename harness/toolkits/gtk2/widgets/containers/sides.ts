import { type Border, NO_BORDER, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { SIDES, type Side } from "../../paint/enums.ts";
import type { Widget } from "../widget.ts";

export const OPPOSITE: Readonly<Record<Side, Side>> = { left: "right", right: "left", top: "bottom", bottom: "top" };

export function isTopOrBottom(side: Side): boolean {
  return side === "top" || side === "bottom";
}

/** The side that a property names, with left and right exchanged in a right-to-left widget. */
export function sideOf(widget: Widget, property: string, fallback: Side): Side {
  const side = widget.props.choice(property, SIDES, fallback);
  return widget.isRtl && !isTopOrBottom(side) ? OPPOSITE[side] : side;
}

export function borderOn(side: Side, depth: number): Border {
  return { ...NO_BORDER, [side]: depth };
}

/** The part of `box` within `depth` of one side. */
export function stripOn(side: Side, { x, y, width, height }: Rect, depth: number): Rect {
  if (isTopOrBottom(side)) return rect(x, side === "top" ? y : y + height - depth, width, depth);
  return rect(side === "left" ? x : x + width - depth, y, depth, height);
}

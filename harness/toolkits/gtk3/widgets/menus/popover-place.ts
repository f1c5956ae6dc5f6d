import { clamp, half } from "../../../../base/geometry/numbers.ts";
import type { Border, Rect, Size } from "../../../../base/geometry/rect.ts";
import { along, type Orientation, POSITIONS } from "../measure.ts";

export type Side = keyof Border;

export const OPPOSITE: Readonly<Record<Side, Side>> = { left: "right", right: "left", top: "bottom", bottom: "top" };

/** The axis along which a popover on this side of its anchor can slide. */
export function axisAlong(side: Side): Orientation {
  return side === "top" || side === "bottom" ? "horizontal" : "vertical";
}

export function isBefore(side: Side): boolean {
  return side === "top" || side === "left";
}

/** The preferred side if the popover fits there, or else the opposite one, or else that where least of it is cut off. */
export function chooseSide(preferred: Side, size: Size, anchor: Rect, window: Rect, isRtl: boolean): Side {
  const overshoot: Border = {
    left: size.width - (anchor.x - window.x),
    right: size.width - (window.x + window.width - anchor.x - anchor.width),
    top: size.height - (anchor.y - window.y),
    bottom: size.height - (window.y + window.height - anchor.y - anchor.height),
  };
  const fitting = [preferred, OPPOSITE[preferred]].find((side) => overshoot[side] <= 0);
  const order: readonly Side[] = isRtl ? ["right", "left", "top", "bottom"] : POSITIONS;
  return fitting ?? order.reduce((best, side) => (overshoot[side] < overshoot[best] ? side : best));
}

/** The popover's rectangle: against the anchor, centred on it, and kept in the window as far as it slides. */
export function placeBeside(
  side: Side,
  size: Size,
  anchor: Rect,
  window: Rect,
  expands: (axis: Orientation) => boolean,
): Rect {
  const axis = axisAlong(side);
  const [own, target, room] = [along(axis, { x: 0, y: 0, ...size }), along(axis, anchor), along(axis, window)];
  const place = {
    ...own,
    x: clamp(target.x + half(target.width) - half(own.width), room.x, room.x + room.width - own.width),
    y: isBefore(side) ? target.y - own.height : target.y + target.height,
  };
  if (expands(axis) && own.width < room.width) Object.assign(place, { x: room.x, width: room.width });
  if (expands(axis === "horizontal" ? "vertical" : "horizontal")) {
    if (!isBefore(side)) place.height = Math.max(own.height, room.y + room.height - place.y);
    else if (place.y > room.y) Object.assign(place, { y: room.y, height: target.y });
  }
  return along(axis, place);
}

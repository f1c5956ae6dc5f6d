import type { Corner, Side } from "./values.ts";

export const SIDES: readonly Side[] = ["top", "right", "bottom", "left"];
export const CORNERS: readonly Corner[] = ["top-left", "top-right", "bottom-right", "bottom-left"];

export function bySide<T>(value: (side: Side) => T): Record<Side, T> {
  return { top: value("top"), right: value("right"), bottom: value("bottom"), left: value("left") };
}

export function byCorner<T>(value: (corner: Corner) => T): Record<Corner, T> {
  return {
    "top-left": value("top-left"),
    "top-right": value("top-right"),
    "bottom-right": value("bottom-right"),
    "bottom-left": value("bottom-left"),
  };
}

// Layout and painting read these longhands for every node, which is too often to put their names together each time.

export const WIDTHS = {
  margin: bySide((side) => `margin-${side}` as const),
  border: bySide((side) => `border-${side}-width` as const),
  padding: bySide((side) => `padding-${side}` as const),
};

export const RADII = {
  border: byCorner((corner) => `border-${corner}-radius` as const),
  "-gtk-outline": byCorner((corner) => `-gtk-outline-${corner}-radius` as const),
};

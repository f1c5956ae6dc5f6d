import type { Side } from "../../paint/enums.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import { isHorizontal } from "./bevel.ts";
import type { Ends } from "./scrollbars.ts";
import { ALL_CORNERS, CORNERS_AT, type Corners } from "./shapes.ts";

export const OPPOSITE: Record<Side, Side> = { left: "right", right: "left", top: "bottom", bottom: "top" };

/** The ends of a notebook's row of tabs that a tab is taken to reach, before any mirroring. */
function tabEnds({ facts: { notebook } }: PaintedWidget): Ends {
  const pages = notebook?.pages.filter(({ tabLabel }) => tabLabel?.visible) ?? [];
  if (pages.length === 0) return { start: true, end: false };
  const scrolls = pages.some(({ tabLabel }) => !tabLabel?.isMapped);
  return {
    start: !scrolls && pages.some(({ expand, packEnd }) => expand || !packEnd),
    end: !scrolls && pages.some(({ expand, packEnd }) => expand || packEnd),
  };
}

/** The round corners of a notebook's page: all but those that a tab stands on. */
export function pageCorners(notebook: PaintedWidget, tabSide: Side): Corners {
  const { start, end } = tabEnds(notebook);
  const across: Side = notebook.direction === "rtl" ? "right" : "left";
  const leading = isHorizontal(tabSide) ? across : "top";
  const corners: Record<string, boolean> = { ...ALL_CORNERS };
  for (const corner of Object.keys(CORNERS_AT[tabSide]))
    corners[corner] = !(corner in CORNERS_AT[leading] ? start : end);
  return corners;
}

import type { Rgba } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { inset, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { playsRole } from "../kit/hints.ts";
import { downwards } from "../kit/ramps.ts";
import { CORNERS_AT } from "../kit/shapes.ts";
import { type Sheen, slope } from "../kit/sheen.ts";
import type { Brush, ByVariant } from "./brush.ts";
import { FINISHES } from "./finishes.ts";
import { drawShinyFace } from "./shiny-button.ts";

// What is drawn behind a selected row, icon or menu item.

const MENU_ITEMS: ByVariant<{ readonly face: Sheen; readonly edge: number; readonly overhang: number }> = {
  CLASSIC: { face: slope(1, 0.85), edge: 1.05, overhang: 1 },
  INVERTED: { face: slope(0.85, 1), edge: 1.05, overhang: 1 },
  GLOSSY: { face: FINISHES.GLOSSY.face, edge: 1, overhang: 0 },
  GUMMY: { face: FINISHES.GUMMY.face, edge: 1, overhang: 0 },
};

/** In a menu bar, an item is open towards its menu. */
export function drawMenuItem(given: Brush, { rect: place }: PaintCall<"box">): void {
  const { face, edge, overhang } = MENU_ITEMS[given.variant];
  const inBar = playsRole(given, "menubar");
  const brush = inBar ? given.rounding(CORNERS_AT.top) : given;
  const lit = { ...place, height: place.height + Number(inBar) };
  const box = { ...lit, height: lit.height + (inBar ? overhang : 0) };
  brush.fill(inset(box, 0.5), brush.sheen(downwards(lit), brush.accent("fill"), face), brush.radius);
  brush.outline(box, shade(brush.accent("edge"), edge), brush.radius);
}

function selectionColor(brush: Brush): Rgba {
  return brush.base(brush.focused ? brush.state : "active");
}

export function drawSelected(brush: Brush, box: Rect, radius: number): void {
  if (brush.shiny) drawShinyFace(brush, box, selectionColor(brush), radius);
  else brush.fill(box, brush.sheen(downwards(box), selectionColor(brush), slope(1, 0.92)), radius);
}

export function drawSelectedCell(brush: Brush, box: Rect): void {
  if (brush.variant !== "INVERTED") {
    drawSelected(brush, box, 0);
    return;
  }
  const color = selectionColor(brush);
  brush.fill(box, brush.sheen(downwards(box), color, slope(0.9, 1)));
  for (const y of [box.y, box.y + box.height - 1])
    brush.fill(rect(box.x - 0.5, y, box.width + 1, 1), shade(color, 0.8));
}

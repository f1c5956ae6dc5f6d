import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { inset, type Rect, translate } from "../../../../base/geometry/rect.ts";
import type { Stop } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Side } from "../../paint/enums.ts";
import { isHorizontal, thicknessAt } from "../kit/bevel.ts";
import { traceBends } from "../kit/contours.ts";
import { OPPOSITE } from "../kit/notebooks.ts";
import type { Axis } from "../kit/ramps.ts";
import { ALL_CORNERS, CORNERS_AT } from "../kit/shapes.ts";
import { grown, inwards } from "../kit/sides.ts";
import type { Brush } from "./brush.ts";
import { drawGlow } from "./focus.ts";
import { drawInnerBevel, upperEdge } from "./relief.ts";
import { TAB_LOOKS, type TabDepth } from "./tab-looks.ts";

/** How far a tab runs on under its page. */
const TUCKED = 3;

/** How far inside the tab's outer edge each gradient starts, and how far short of its page it ends. */
const MARGINS: Record<"behind" | "stripe" | "border", Record<Side, readonly [outer: number, inner: number]>> = {
  behind: { top: [2, 0], left: [2, 1], bottom: [1, 0], right: [1, 2] },
  stripe: { top: [2, 0], left: [2, 0], bottom: [0, 0], right: [0, 0] },
  border: { top: [2, 2], left: [2, 2], bottom: [2, 0], right: [2, 0] },
};

interface Tab extends TabDepth {
  readonly box: Rect;
  readonly gapSide: Side;
  readonly radius: number;
}

function axisOf({ box, gapSide }: Tab, gradient: keyof typeof MARGINS): Axis {
  const [outer, inner] = MARGINS[gradient][gapSide];
  const span = grown(grown(translate(box, 0.5, 0.5), OPPOSITE[gapSide], -outer), gapSide, -inner);
  return inwards(span, OPPOSITE[gapSide]);
}

/** Its right and bottom sides lie beyond the tab, so that only their corners show. */
function drawShinyBevel(brush: Brush, { box, radius }: Tab): void {
  const line = translate(box, 1.5, 1.5);
  const veil = (factor: number): Rgba => withAlpha(shade(brush.bg("normal"), factor), 0.5);
  const start = new Path().moveTo(line.x + line.width - radius, line.y);
  const shape = { box: line, radius, corners: brush.corners };
  brush.line(upperEdge(brush, line, radius), veil(1.2));
  brush.line(traceBends(shape, ["topRight", "bottomRight", "bottomLeft"], start), veil(0.8));
}

function drawFocusGlow(brush: Brush, { box, gapSide, radius, stripe }: Tab): void {
  const [along, across] = [4.5, stripe + 3.5];
  const place = isHorizontal(gapSide) ? inset(box, along, across) : inset(box, across, along);
  const path = brush.rounding(ALL_CORNERS).shape(place, radius - 1);
  drawGlow(brush, path, translate(box, 0, 0.5), { fill: 0.17, border: 0.54 }, 1);
}

function drawTabBody(brush: Brush, tab: Tab): void {
  const { box, radius } = tab;
  const look = TAB_LOOKS[brush.variant];
  const wash = (gradient: "behind" | "stripe", stops: readonly Stop[]): void =>
    brush.fill(inset(box, 0.5), brush.ramp(axisOf(tab, gradient), stops), radius);
  brush.fill(inset(box, 0.5), brush.bg(), radius);
  if (brush.state === "active") {
    wash("behind", look.behind(brush, tab));
    brush.outline(box, brush.grey("frame"), radius);
    return;
  }
  if (brush.shiny) drawShinyBevel(brush, tab);
  else if (brush.variant === "CLASSIC") drawInnerBevel(brush, box, radius, true);
  wash("stripe", look.stripe(brush, tab));
  brush.outline(box, brush.ramp(axisOf(tab, "border"), look.border(brush, tab)), radius);
  if (brush.variant === "GUMMY" && brush.focused) drawFocusGlow(brush, tab);
}

export function drawTab(given: Brush, { rect: place, gapSide }: PaintCall<"extension">): void {
  const brush = given.rounding(CORNERS_AT[OPPOSITE[gapSide]]);
  const radius = brush.radiusWithin(place, 1);
  const stripe = brush.variant === "GUMMY" && thicknessAt(brush.style, gapSide) === 3 ? 3 : 2;
  brush.canvas.clip(place, () =>
    brush.within(grown(place, gapSide, TUCKED), (box) => {
      const length = isHorizontal(gapSide) ? box.height : box.width;
      const run = gapSide === "top" || gapSide === "left" ? length : length - 2;
      drawTabBody(brush, { box, gapSide, radius, stripe, length, run, height: box.height });
    }),
  );
}

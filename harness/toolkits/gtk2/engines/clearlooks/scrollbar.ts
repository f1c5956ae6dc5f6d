import { mix, shade } from "../../../../base/color/shade.ts";
import { inset, insetBy, NO_BORDER, outsetBy, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { downwards } from "../kit/ramps.ts";
import { stepperSlot } from "../kit/scrollbars.ts";
import { CORNERS_AT, type Corners, NO_CORNERS } from "../kit/shapes.ts";
import { slope } from "../kit/sheen.ts";
import type { Brush, ByVariant } from "./brush.ts";
import { faceOf } from "./finishes.ts";
import { drawGleam } from "./relief.ts";
import { isTinted, matteEdge } from "./scrollbar-slider.ts";

// Everything here is drawn as for a horizontal scrollbar.

/** A trough's corners are square up to this radius. */
const SQUARE_UP_TO = 3;

/** The outer steppers are round at their ends, and the inner ones share a border with their neighbours. */
const STEPPERS: Record<string, { readonly corners?: Corners; readonly left?: number; readonly right?: number }> = {
  first: { corners: CORNERS_AT.left },
  second: { left: 1 },
  third: { right: 1 },
  last: { corners: CORNERS_AT.right },
};

const STEPPER_EDGES: ByVariant<(brush: Brush, box: Rect) => Ink> = {
  CLASSIC: matteEdge,
  INVERTED: matteEdge,
  GLOSSY: (brush) => (brush.hovered ? brush.accent("edge") : mix(brush.grey("strong"), brush.bg(), 0.2)),
  GUMMY: (brush) => mix(brush.grey(isTinted(brush) ? "strong" : "edge"), brush.bg(), 0.2),
};

/** A trough that runs under the steppers stops short of their round corners. */
function shortened({ widget, style }: Brush, box: Rect): Rect {
  const [first, second, third, last] = widget.facts.range?.steppers ?? [true, false, false, true];
  if (widget.isA("GtkRange") && !style.flag("trough-under-steppers")) return box;
  return insetBy(box, { ...NO_BORDER, left: first || second ? 2 : 0, right: third || last ? 2 : 0 });
}

export function drawScrollbarTrough(given: Brush, place: Rect, transpose: boolean): void {
  const draw = (brush: Brush, whole: Rect): void => {
    const [box, color] = [shortened(brush, whole), brush.grey("trough")];
    const fitting = brush.radiusWithin(box, 1);
    const radius = fitting > SQUARE_UP_TO ? fitting : 0;
    brush.fill(inset(box, 0, 1), color, radius);
    brush.fill(rect(box.x, 1, box.width, 4), brush.sheen([0, 1, 0, 3], color, slope(0.95, 1)));
    brush.outline(box, brush.grey("frame"), radius);
  };
  given.placed(place, { transpose }, draw);
}

export function drawStepper(given: Brush, { rect: place, detail }: PaintCall<"box">): void {
  const slot = given.widget.isA("GtkRange") ? stepperSlot(given.widget, place) : undefined;
  const { corners = NO_CORNERS, ...overlap } = STEPPERS[slot ?? ""] ?? {};
  const draw = (brush: Brush, own: Rect): void => {
    const [box, radius] = [outsetBy(own, { ...NO_BORDER, ...overlap }), brush.radiusWithin(own, 1)];
    const face = inset(box, 1);
    brush.fill(face, brush.sheen(downwards(box), brush.bg(), faceOf(brush)), radius);
    if (brush.variant === "CLASSIC") drawGleam(brush, face, shade(brush.bg(), 1.01), Math.max(0, radius - 1));
    else if (brush.variant !== "GLOSSY") drawGleam(brush, face, brush.bg(), radius);
    brush.outline(box, STEPPER_EDGES[brush.variant](brush, box), radius);
  };
  given.rounding(corners).placed(place, { transpose: detail === "vscrollbar" }, draw);
}

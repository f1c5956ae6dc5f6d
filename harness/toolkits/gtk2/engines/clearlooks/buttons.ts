import { shade } from "../../../../base/color/shade.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { dropDownMetrics } from "../kit/combos.ts";
import { playsRole } from "../kit/hints.ts";
import { OPPOSITE } from "../kit/notebooks.ts";
import { CORNERS_AT } from "../kit/shapes.ts";
import { fadeOut } from "../kit/sheen.ts";
import { grown } from "../kit/sides.ts";
import { entryState, trailingSide } from "../kit/surroundings.ts";
import type { Brush, ByVariant } from "./brush.ts";
import { type Button, type ButtonMood, shapeButton } from "./button-shape.ts";
import { drawHeader } from "./header.ts";
import { drawClassicButton, drawInvertedButton } from "./matte-button.ts";
import { gleamColor } from "./relief.ts";
import { drawUprightGroove } from "./separators.ts";
import { drawGlossyButton, drawGummyButton } from "./shiny-button.ts";

const BODIES: ByVariant<(brush: Brush, button: Button) => void> = {
  CLASSIC: drawClassicButton,
  INVERTED: drawInvertedButton,
  GLOSSY: drawGlossyButton,
  GUMMY: drawGummyButton,
};

const SQUARE_ABOVE = { topLeft: false, topRight: false };
const SQUARE_BELOW = { bottomLeft: false, bottomRight: false };

function drawBody(brush: Brush, place: Rect, mood: ButtonMood): void {
  brush.within(place, (box) => BODIES[brush.variant](brush, shapeButton(brush, box, mood)));
}

/** A button at the end of a field is round on its far side only, and may reach one pixel into the field. */
export function besideField(brush: Brush, box: Rect, overlaps: boolean): [Brush, Rect] {
  const side = trailingSide(brush.widget);
  return [brush.rounding(CORNERS_AT[side]), grown(box, OPPOSITE[side], Number(overlaps))];
}

/** An inconsistent toggle button is pressed above its diagonal. */
function drawHalfPressed(brush: Brush, box: Rect, free: boolean): void {
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  for (const pressed of [true, false]) {
    const triangle = Path.line(right, box.y, box.x, bottom).lineTo(pressed ? box.x : right, pressed ? box.y : bottom);
    brush.canvas.clip(triangle, () =>
      drawBody(brush, box, { pressed, free, color: brush.bg(pressed ? "active" : "normal") }),
    );
  }
}

export function drawButton(given: Brush, call: PaintCall<"box">): void {
  if (playsRole(given, "treeview-header")) {
    drawHeader(given, call.rect);
    return;
  }
  const free = !playsRole(given, "comboboxentry");
  const [brush, box] = free ? [given, call.rect] : besideField(given, call.rect, given.style.xthickness > 2);
  if (call.shadow === "etched-in") drawHalfPressed(brush, box, free);
  else drawBody(brush, box, { pressed: call.shadow === "in", free, color: brush.bg() });
}

export function drawOptionMenu(brush: Brush, { rect: box }: PaintCall<"box">): void {
  drawBody(brush, box, { pressed: brush.state === "active", free: true, color: brush.bg() });
  const reach = dropDownMetrics(brush).reach + 1;
  const { y, height } = inset(box, brush.style.ythickness + 2);
  drawUprightGroove(brush, box.x + (brush.widget.direction === "rtl" ? reach : box.width - reach), y, height);
}

export function drawSpinPanel(given: Brush, call: PaintCall<"box">): void {
  const stated = given.inState(entryState(given.widget, call.state));
  const [brush, box] = besideField(stated, call.rect, given.style.xthickness === 3);
  drawBody(brush, box, { pressed: brush.state === "active", free: false, color: brush.bg() });
  const { x, width } = inset(box, brush.style.xthickness);
  const middle = box.y + half(box.height);
  brush.canvas.fillRect(rect(x, middle, width, 1), brush.grey(brush.disabled ? "rule" : "frame"));
  brush.canvas.fillRect(rect(x, middle + 1, width, 1), gleamColor(brush, brush.bg("normal")));
}

/** Each half of a spin button's panel shows only while it is pressed. */
export function drawSpinHalf(given: Brush, call: PaintCall<"box">): void {
  if (call.state !== "active") return;
  const upper = call.detail === "spinbutton_up";
  const [sided, place] = besideField(given, call.rect, given.style.xthickness === 3);
  const brush = sided.rounding({ ...sided.corners, ...(upper ? SQUARE_BELOW : SQUARE_ABOVE) });
  brush.within({ ...place, height: place.height + (upper ? 2 : 0) }, (box) => {
    const shadow = fadeOut([0, 1, 0, box.height + 1], shade(brush.bg("normal"), 0.8), 1);
    for (const ink of [brush.bg(), shadow]) brush.fill(inset(box, 2), ink, brush.radiusWithin(box, 2));
  });
}

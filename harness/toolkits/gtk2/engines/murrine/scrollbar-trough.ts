import type { Rgba } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { inset, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { fitRadius, type Rounded } from "../kit/contours.ts";
import { drawInto } from "../kit/orient.ts";
import { rightwards } from "../kit/ramps.ts";
import { isVertical, isWithinBevel } from "../kit/scrollbars.ts";
import { NO_CORNERS } from "../kit/shapes.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";
import { areaPath, linePath, rounded, within } from "./outlines.ts";
import { troughBorderInk, troughInk } from "./trough.ts";

/** Whether the steppers are buttons, and not only arrows on the trough. */
export function hasStepperButtons(look: Look): boolean {
  const style = look.get(OPTIONS.stepperStyle);
  return style !== 1 && style !== 3;
}

/** The top end of the trough, hollowed below to take the slider. */
function capPath(width: number, length: number, roundness: number): Path {
  const radius = Math.trunc(fitRadius(rect(0, 0, width, length), roundness));
  return new Path()
    .moveTo(0, 0)
    .arc(radius, length + radius, radius, Math.PI, 1.5 * Math.PI)
    .arc(width - radius, length + radius, radius, 1.5 * Math.PI, 2 * Math.PI)
    .lineTo(width, 0)
    .close();
}

function drawCaps(look: Look, line: Rounded, border: Rgba): void {
  const { canvas, style } = look;
  const cap = capPath(line.box.width, style.number("stepper-size"), line.radius);
  const drawCap = (): void => {
    canvas.fill(cap, shade(look.behind, 1.02));
    canvas.stroke(cap, troughBorderInk(look, border, [0, 0, line.box.width, 0]));
  };
  canvas.clip(areaPath(line), () => {
    for (const flipY of [false, true]) drawInto(canvas, line.box, { flipY }, drawCap);
  });
}

export const drawScrollbarTrough: Part = (call, look) => {
  const { canvas, widget, behind } = look;
  const style = look.get(OPTIONS.stepperStyle);
  const border = look.edge(behind, style === 1 ? 0.8 : 0.86);
  const isFramed = isWithinBevel(widget);
  drawInto(canvas, call.rect, { transpose: !isVertical(widget) }, ({ width, height }) => {
    const box = inset(rect(0, 0, width, height), 0, hasStepperButtons(look) ? 2 : 0);
    const shape = isFramed ? rounded(box, style === 3 ? look.roundness : 0, NO_CORNERS) : rounded(box, look.roundness);
    const line = within(shape, 0.5);
    canvas.fill(areaPath(shape), troughInk(look, shade(behind, style === 1 ? 1.026 : 0.97), rightwards(box)));
    if (style === 3) drawCaps(look, line, border);
    if (isFramed) canvas.fillRect({ ...box, width: 1 }, shade(border, look.get(OPTIONS.troughShades)[0]));
    else canvas.stroke(linePath(line), troughBorderInk(look, border, rightwards(line.box)));
  });
};

import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { mix, shade } from "../../../../base/color/shade.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { drawInto } from "../kit/orient.ts";
import { type Ends, isVertical, isWithinBevel, sliderJunction, stepperSlot } from "../kit/scrollbars.ts";
import { ALL_CORNERS, CORNERS_AT, type Corners, NO_CORNERS } from "../kit/shapes.ts";
import { joinedSlider } from "../kit/slider-joints.ts";
import { Finish } from "./finish.ts";
import { drawBorder, drawClippedGlaze, insidePath } from "./glaze.ts";
import { drawRibs } from "./grips.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";
import { rounded, within } from "./outlines.ts";
import { hasStepperButtons } from "./scrollbar-trough.ts";

// Everything here is laid out for a horizontal scrollbar.

interface Block {
  readonly box: Rect;
  readonly fill: Rgba;
  readonly corners: Corners;
  decorate?(size: Size, border: Rgba): void;
}

function drawBlock(look: Look, { box, fill, corners, decorate }: Block): void {
  const finish = new Finish(look, { borderRun: "even" });
  const border = mix(shade(look.grey("dark"), 0.95), fill, 0.4);
  drawInto(look.canvas, box, { transpose: isVertical(look.widget) }, (size) => {
    const shape = rounded(rect(0, 0, size.width, size.height), look.roundness, corners);
    drawClippedGlaze(finish, fill, within(shape, 1), insidePath(shape), () => decorate?.(size, border));
    drawBorder(finish, border, shape);
  });
}

function stepperCorners(look: Look, box: Rect): Corners {
  if (look.get(OPTIONS.stepperStyle) === 2 || isWithinBevel(look.widget)) return NO_CORNERS;
  if (look.roundness === 1) return ALL_CORNERS;
  const slot = stepperSlot(look.widget, box);
  if (slot === "first") return CORNERS_AT.left;
  return slot === "last" ? CORNERS_AT.right : NO_CORNERS;
}

export const drawStepper: Part = ({ rect: box }, look) => {
  if (!hasStepperButtons(look)) return;
  drawBlock(look, { box, fill: new Finish(look).fixedMiddle ?? look.color("bg"), corners: stepperCorners(look, box) });
};

function sliderCorners(look: Look, junction: Ends): Corners {
  const { style, roundness } = look;
  const steppers = look.get(OPTIONS.stepperStyle);
  if (steppers === 2) return { ...(!junction.start && CORNERS_AT.left), ...(!junction.end && CORNERS_AT.right) };
  const isFree = steppers === 3 || roundness <= 1 || style.number("trough-border") > 0;
  return isFree || !style.flag("trough-under-steppers") ? ALL_CORNERS : NO_CORNERS;
}

function sliderFill(look: Look): Rgba {
  const fixed = new Finish(look).fixedMiddle;
  if (!look.get(OPTIONS.colorizeScrollbar)) return fixed ?? look.color("bg");
  return shade(fixed ?? look.accent, look.state === "prelight" ? look.get(OPTIONS.prelightShade) : 1);
}

function repeated(from: number, below: number, step: number, piece: (at: number) => Path): Path {
  const path = new Path();
  for (let at = from; at < below; at += step) path.add(piece(at));
  return path;
}

/** Dots, slanted bands or upright bands, by `scrollbarstyle`. */
function drawPattern({ canvas }: Look, style: number, fill: Rgba, { width, height }: Size): void {
  const ink = withAlpha(shade(fill, 0.55), style === 1 ? 0.15 : 0.08);
  const dot = (x: number): Path => Path.circle(x + 2, half(height), 2);
  const slant = (y: number): Path => Path.line(width, y, 0, y + width);
  const band = (x: number): Path => Path.rect(rect(x, 1, 7, height - 2));
  if (style === 1) canvas.fill(repeated(5, width - 5, 9, dot), ink);
  if (style === 3 || style === 4) canvas.stroke(repeated(-width, height, 12, slant), ink, { width: 5 });
  if (style === 5 || style === 6) canvas.fill(repeated(5, width - 5, 12, band), ink);
}

export const drawScrollbarSlider: Part = (call, look) => {
  const [fill, junction] = [sliderFill(look), sliderJunction(look.widget)];
  const box = hasStepperButtons(look) ? joinedSlider(call.rect, junction, isVertical(look.widget)) : call.rect;
  const decorate = (size: Size, dark: Rgba): void => {
    const style = look.get(OPTIONS.scrollbarStyle);
    drawPattern(look, style, fill, size);
    if (style === 0 || style % 2 === 1) return;
    const first = rect(half(size.width) - 4, 5, 1, size.height - 10);
    drawRibs(look, { first, count: 3, dark, light: () => shade(fill, 1.08), packedRise: 1 });
  };
  drawBlock(look, { box, fill, corners: sliderCorners(look, junction), decorate });
};

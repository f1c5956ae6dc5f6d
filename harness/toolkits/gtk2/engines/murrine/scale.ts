import { withAlpha } from "../../../../base/color/color.ts";
import { mix, shade } from "../../../../base/color/shade.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, rect, type Size, translate, transpose } from "../../../../base/geometry/rect.ts";
import type { Path } from "../../../../graphics/svg/path.ts";
import { fitRadius, type Rounded, traceBends } from "../kit/contours.ts";
import { drawInto } from "../kit/orient.ts";
import { type Axis, downwards, ramp, rightwards } from "../kit/ramps.ts";
import { isVertical } from "../kit/scrollbars.ts";
import { buttonCoat, drawButton } from "./button.ts";
import { Finish } from "./finish.ts";
import { drawClippedGlaze } from "./glaze.ts";
import { drawRibs } from "./grips.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";
import { arcPath, areaPath, linePath, rounded, within } from "./outlines.ts";
import { drawWell, dropShadowInk, reliefOf } from "./relief.ts";
import { troughBorderInk, troughInk } from "./trough.ts";

const TRACK_WIDTH = 6;

type Across = (box: Rect) => Axis;

function drawEmptyTrack(look: Look, line: Rounded, across: Across): void {
  const fill = look.color("bg", "active");
  look.canvas.fill(areaPath(line), troughInk(look, fill, across(line.box)));
  look.canvas.stroke(linePath(line), troughBorderInk(look, look.edge(fill, 0.82), across(line.box)));
}

function drawFilledTrack(look: Look, line: Rounded, across: Across): void {
  const { canvas } = look;
  const fill = look.isDisabled ? mix(look.accent, look.behind, 0.25) : look.accent;
  canvas.fill(areaPath(line), fill);
  const rim = look.isDisabled ? 1 : new Finish(look).rim;
  if (rim !== 1) {
    const light = shade(fill, rim);
    const ink = ramp(across(translate(line.box, 1, 1)), [
      [0.5, withAlpha(light, 0.75)],
      [0.5, withAlpha(light, 0)],
    ]);
    canvas.stroke(line.radius < 2 ? areaPath(line) : arcPath(within(line, 1, -1)), ink);
  }
  canvas.stroke(linePath(line), look.edge(fill, 0.65));
}

export const drawScaleTrough: Part = ({ rect: box, detail = "" }, look) => {
  const vertical = isVertical(look.widget);
  const level = vertical ? transpose(box) : box;
  const track = rect(0.5, half(level.height) - TRACK_WIDTH / 2 + 0.5, level.width, TRACK_WIDTH);
  const well = rounded(vertical ? transpose(track) : track, look.roundness);
  const isLevel = detail.startsWith("trough-fill-level");
  const drawTrack = isLevel || detail === "trough-lower" ? drawFilledTrack : drawEmptyTrack;
  look.canvas.translate(box.x, box.y, () => {
    if (!isLevel && look.get(OPTIONS.reliefStyle) !== 0) drawWell(look, well);
    drawTrack(look, within(well, 1), vertical ? rightwards : downwards);
  });
};

/** A box with round top corners that narrows to a point at the bottom. Like `openContour`, it is not closed. */
function pointerPath(box: Rect, roundness: number): Path {
  const { x, y, width, height } = box;
  const top = rounded(box, Math.trunc(fitRadius(box, roundness)));
  const shoulder = y + height - width / 2;
  const toLeftSide = traceBends(top, [["topLeft", 1, 1], "topRight"])
    .lineTo(x + width, shoulder)
    .lineTo(x + width / 2, y + height)
    .lineTo(x, shoulder);
  return traceBends(top, ["topLeft"], toLeftSide);
}

function drawPointer(look: Look, { width, height }: Size): void {
  const { canvas, margin, roundness } = look;
  const pressed = look.state === "active";
  const { finish, fill, border } = buttonCoat(look, pressed);
  const box = inset(rect(0, 1, width - 1, height - 2), margin);
  const path = pointerPath(box, roundness);
  canvas.translate(0.5, 0.5, () => {
    const around = inset(box, -1);
    if (reliefOf(look, !pressed) === "shadow")
      canvas.stroke(pointerPath(around, roundness + 1), dropShadowInk(look, border, around));
    drawClippedGlaze(finish, fill, rounded(box, roundness), path);
    canvas.stroke(path, finish.borderInk(mix(border, fill, 0.2), box));
  });
}

function drawKnobRibs(look: Look, { width, height }: Size): void {
  const fill = look.color("bg");
  const count = 2 + (width % 2);
  drawRibs(look, {
    first: rect(half(width) - count, 5, 1, height - 10),
    count,
    dark: mix(shade(look.grey("dark"), 0.95), fill, 0.4),
    light: (packed) => shade(fill, packed ? 1.04 : 1.08),
  });
}

export const drawScaleKnob: Part<"box" | "slider"> = ({ rect: box, detail }, look) => {
  const { canvas, context } = look;
  const style = look.get(OPTIONS.sliderStyle);
  const [upright, vertical] = [box.height > box.width, detail === "vscale"];
  if (style < 2) drawButton(look, { box, upright, ...(look.isDisabled && { reliefLimit: 0 }) });
  else drawInto(canvas, box, { transpose: vertical }, (size) => drawPointer(look, size));
  if (style !== 1 && style !== 3) return;
  // Murrine puts the ribs of a wide, horizontal pointer at the corner of the window.
  const { x, y } = style === 3 && !upright && !vertical ? context.window : box;
  drawInto(canvas, { ...box, x, y }, { transpose: upright }, (size) => drawKnobRibs(look, size));
};

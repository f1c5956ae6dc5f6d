import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { mix, shade } from "../../../../base/color/shade.ts";
import { inset, rect, type Size } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { ProgressOrientation } from "../../paint/enums.ts";
import { fitRadius, type Rounded } from "../kit/contours.ts";
import { drawInto, type Placement } from "../kit/orient.ts";
import { downwards, rightwards } from "../kit/ramps.ts";
import { progressGrowth } from "../kit/surroundings.ts";
import { clearCorners } from "./entry.ts";
import { Finish } from "./finish.ts";
import { drawBorder, drawGlaze, insidePath } from "./glaze.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";
import { areaPath, linePath, rounded, stripesPath, within } from "./outlines.ts";
import { drawInnerShadow } from "./relief.ts";
import { troughBorderInk, troughInk } from "./trough.ts";

const PLACEMENTS: Record<ProgressOrientation, Placement> = {
  "left-to-right": {},
  "right-to-left": { flipX: true },
  "top-to-bottom": { transpose: true },
  "bottom-to-top": { transpose: true, flipY: true },
};

export const drawProgressTrough: Part = ({ rect: box }, look) => {
  const { canvas } = look;
  const across = PLACEMENTS[progressGrowth(look.widget)].transpose ? rightwards : downwards;
  const shape = rounded(box, Math.trunc(fitRadius(inset(box, 1), look.roundness)));
  const line = within(shape, 0.5);
  const fill = look.color("bg", "active");
  const border = look.edge(fill, 0.82);
  clearCorners(look, box);
  canvas.fill(insidePath(shape), troughInk(look, fill, across(inset(box, 1))));
  canvas.stroke(linePath(line), troughBorderInk(look, border, across(line.box)));
  if (look.get(OPTIONS.troughShades).some((factor) => factor !== 1) || !new Finish(look).isShaded) return;
  canvas.clip(areaPath(within(shape, 1)), () => drawInnerShadow(canvas, withAlpha(shade(border, 0.94), 0.24), box, 4));
};

/** A bar too short for its round ends is made thinner, to stay inside those of the trough. */
function barShape({ roundness, style }: Look, { width, height }: Size): Rounded {
  const radius = roundness === 0 ? 0 : Math.trunc(Math.min(roundness - style.xthickness, height / 2));
  if (radius <= 0 || 2 * radius <= width) return rounded(rect(1, 0, width - 2, height), radius);
  const thickness = Math.trunc(height * Math.sin((Math.PI * width) / (4 * radius)));
  return rounded(rect(1, Math.ceil((height - thickness) / 2), width - 2, thickness), Math.round(width / 2));
}

const CELL_LENGTH = 18;

function drawPattern(finish: Finish, fill: Rgba, { width, height }: Size): void {
  const { look } = finish;
  const style = look.get(OPTIONS.progressStyle);
  if (style === 0) return;
  const dark = look.edge(fill, 0.65);
  if (style !== 2) {
    // Single precision now and then leaves the stripes one pixel short of a whole period.
    const shift = Math.trunc(Math.fround(Math.fround(height / 5) * 10));
    look.canvas.fill(stripesPath(width, height, shift), withAlpha(dark, 0.15));
    return;
  }
  const lines = (offset: number): Path => {
    const path = new Path();
    for (let x = CELL_LENGTH; x < width - 3; x += CELL_LENGTH) path.rect(rect(x + offset, 1, 1, height - 2));
    return path;
  };
  look.canvas.fill(lines(-1), withAlpha(shade(fill, finish.rim * finish.highlight), 0.5));
  look.canvas.fill(lines(0), withAlpha(dark, 0.25));
}

export const drawProgressBar: Part = (call, look) => {
  const { canvas } = look;
  const finish = new Finish(look);
  const fill = finish.fixedMiddle ?? look.accent;
  const placement = PLACEMENTS[progressGrowth(look.widget)];
  drawInto(canvas, placement.transpose ? inset(call.rect, 0, -1) : inset(call.rect, -1, 0), placement, (size) => {
    const shape = barShape(look, size);
    canvas.clip(insidePath(shape), () => {
      drawGlaze(finish, fill, within(shape, 1));
      drawPattern(finish, fill, { width: size.width, height: shape.box.height });
    });
    drawBorder(finish, mix(look.accentEdge, fill, 0.28), shape);
  });
};

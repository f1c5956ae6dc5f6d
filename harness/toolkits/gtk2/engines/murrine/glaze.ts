import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { div, half } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Stop } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { fitRadius, type Rounded } from "../kit/contours.ts";
import { downwards, ramp } from "../kit/ramps.ts";
import { settleSteps } from "../kit/steps.ts";
import type { Finish } from "./finish.ts";
import { drawGlow } from "./glow.ts";
import { OPTIONS } from "./options.ts";
import { arcPath, areaPath, linePath, within } from "./outlines.ts";
import type { Four } from "./syntax.ts";

type Curl = "up" | "down";

/** The area on one side of a line through the middle, whose ends curl away. The box is centred in its part. */
function wave({ x, y, width, height }: Rect, left: Curl, right: Curl): Path {
  const [fullWidth, fullHeight] = [width + 2 * x, height + 2 * y];
  const [middle, bend, end] = [half(fullHeight), div(fullHeight, 5), x + width];
  const tip = { up: y, down: y + height };
  const pull = { up: middle - bend, down: middle + bend };
  const path = new Path()
    .moveTo(x, tip[left])
    .curveTo(x, pull[left], bend, middle, middle, middle)
    .lineTo(fullWidth - middle, middle)
    .curveTo(end - bend, middle, end - 0.5, pull[right], end, tip[right]);
  return path.lineTo(x, tip[right]).close();
}

function belly({ x, y, width, height }: Rect): Path {
  const [side, low] = [half(height), half(height) + 3];
  return Path.line(x, y, x + width, y)
    .lineTo(x + width, side)
    .curveTo(x + div(2 * width, 3), low, x + div(width, 3), low, x, side)
    .close();
}

/** What catches the light, for each `glazestyle`. */
function glossPath(style: number, box: Rect, area: Path): Path {
  if (style === 1) return wave(box, "down", "up");
  if (style === 2) return wave(box, "down", "up").add(area);
  if (style === 3 || style === 4) return wave(box, "up", "up");
  return style === 5 ? belly(box) : Path.rect({ ...box, height: half(box.height) });
}

function drawGloss(finish: Finish, color: Rgba, { box, radius }: Rounded, area: Path): void {
  const { look, highlight } = finish;
  // A gloss of the face's own colour shows only where it covers a smoothed edge a second time.
  if (radius < 2 && (highlight === 1 || finish.fixedFill)) return;
  const style = look.get(OPTIONS.glazeStyle);
  const ink = (factor: number) => finish.faceInk(shade(color, factor), box, 0.8);
  look.canvas.fill(glossPath(style, box, area), ink(highlight), style === 2 ? "evenodd" : "nonzero");
  if (style === 4) look.canvas.fill(wave(box, "down", "down"), ink(1 / highlight));
}

const OPEN_RIM: Four<number> = [0.5, 0.5, 0.5, 0];

/** For each `lightborderstyle`, the opacity at the top, the middle and the foot of the sides, and along the bottom. */
const RIM_OPACITIES: readonly Four<number>[] = [
  OPEN_RIM,
  [0.5, 0.5, 0.5, 0.5],
  [0.5, 0.3, 0.1, 0],
  [0.5, 0.3, 0.1, 0.1],
];

/** The light line just inside the border. */
function drawRim(finish: Finish, color: Rgba, face: Rounded): void {
  const { look } = finish;
  const box = inset(face.box, 0.5);
  const radius = Math.trunc(fitRadius(box, face.radius));
  const isRound = radius > 2 && Object.values(face.corners).filter(Boolean).length === 4;
  const foot = 1 - (isRound ? (radius - 1) / 2 : 1) / box.height;
  const [top, above, below, bottom] = finish.faceColors(color, finish.rim * finish.highlight);
  const [high, middle, low, under] = RIM_OPACITIES[look.get(OPTIONS.rimStyle)] ?? OPEN_RIM;
  const stops: Stop[] = [
    [0, withAlpha(top, high)],
    [0.49, withAlpha(above, middle)],
    [0.49, withAlpha(below, middle)],
    [foot, withAlpha(bottom, low)],
    [foot, withAlpha(bottom, under)],
  ];
  const ink = ramp(downwards(box), settleSteps(downwards(box), stops, false));
  look.canvas.stroke(arcPath({ ...face, box, radius: radius - 1 }), ink);
}

/** The concave glaze has no rim on its right and bottom. */
function coverRim(finish: Finish, color: Rgba, { x, y, width, height }: Rect): void {
  const [right, bottom] = [x + width - 0.5, y + height - 0.5];
  const ink = finish.faceInk(color, rect(x, y, width, height - 1));
  finish.look.canvas.stroke(Path.line(right, y + 1, right, bottom).lineTo(x, bottom), ink);
}

/** Fills `area` with murrine's glassy surface, whose gradient, gloss, glow and rim are laid out on `face`. */
export function drawGlaze(finish: Finish, color: Rgba, face: Rounded, area: Path = Path.rect(face.box)): void {
  const { look } = finish;
  look.canvas.fill(area, finish.faceInk(color, face.box));
  drawGloss(finish, color, face, area);
  if (finish.glow !== 1) drawGlow(look, shade(color, finish.glow), face);
  if (finish.rim === 1 || look.get(OPTIONS.glazeStyle) === 4) return;
  drawRim(finish, color, face);
  if (look.get(OPTIONS.glazeStyle) === 2) coverRim(finish, color, face.box);
}

/** The glaze, and what `decorate` adds, kept inside `area`. */
export function drawClippedGlaze(finish: Finish, color: Rgba, face: Rounded, area: Path, decorate?: () => void): void {
  finish.look.canvas.clip(area, () => {
    drawGlaze(finish, color, face, area);
    decorate?.();
  });
}

/** The area that the border of a shape encloses. */
export function insidePath(shape: Rounded): Path {
  return areaPath(within(shape, 1, -1));
}

/** The outermost pixels of a shape. */
export function drawBorder(finish: Finish, color: Rgba, shape: Rounded, alpha = 1): void {
  const line = within(shape, 0.5);
  finish.look.canvas.stroke(linePath(line), finish.borderInk(color, line.box, alpha));
}

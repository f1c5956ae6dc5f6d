import { type Rgba, rgba, toRgba, WHITE } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { inset, rect } from "../../../../base/geometry/rect.ts";
import { linearGradient } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { ProgressOrientation, Side } from "../../paint/enums.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { isHorizontal } from "../kit/bevel.ts";
import { drawEdging, drawOutline } from "../kit/edging.ts";
import { drawInto } from "../kit/orient.ts";
import { blend, downwards, rightwards } from "../kit/ramps.ts";
import { roundedRect } from "../kit/shapes.ts";
import { alongSide, grown } from "../kit/sides.ts";
import { bgShade, black, outlineColor, white } from "./frames.ts";

const RAIL = rgba(238 / 255, 238 / 255, 238 / 255);

/** How far the shadow at each end of a scrollbar's trough reaches. */
const END_SHADOW = 24;

const TIPS: Record<ProgressOrientation, Side> = {
  "left-to-right": "right",
  "right-to-left": "left",
  "top-to-bottom": "bottom",
  "bottom-to-top": "top",
};

/** The opacities of the columns beyond a bar that grows to the right. */
const BAR_SHADOW = [0.22, 0.12, 0.03];

/** The two ends of the gradient across a slider or a progress bar. */
function glaze(color: Rgba): [light: Rgba, dark: Rgba] {
  return [shade(color, 1.5), shade(color, 0.9)];
}

/** Two rails with a dark slot between them. */
export function drawScrollbarTrough({ rect: place, state }: PaintCall<"box">, context: DrawContext): void {
  const { canvas, style, widget } = context;
  drawEdging(canvas, place, [bgShade(style, state, 1.2), WHITE]);
  drawInto(canvas, inset(place, 1), { transpose: !widget.isA("GtkHScrollbar") }, (size) => {
    const bed = rect(0, 0, size.width, size.height);
    const line = inset(bed, 0.5);
    const [rail, share] = [line.height / 2 - 1, END_SHADOW / line.width];
    const rails = Path.rect({ ...line, height: rail }).rect({ ...line, y: line.y + rail + 2, height: rail });
    canvas.fillRect(line, style.dark(state));
    canvas.fill(rails, RAIL);
    canvas.stroke(rails, outlineColor(style, state));
    canvas.fillRect(
      bed,
      linearGradient(...rightwards(line), [
        [0, black(0.5)],
        [share, black(0)],
        [1 - share, black(0)],
        [1, black(0.5)],
      ]),
    );
  });
}

export function drawScaleTrough({ rect: place }: PaintCall<"box">, { canvas, style, widget }: DrawContext): void {
  const upright = widget.isA("GtkVScale");
  const box = upright ? inset(place, 1, 0) : inset(place, 0, 1);
  const line = inset(box, 0.5);
  const across = (upright ? rightwards : downwards)(inset(line, 2));
  const length = (upright ? box.height : box.width) - 4;
  canvas.fill(roundedRect(line, 2), blend(across, bgShade(style, "normal", 1.1), bgShade(style, "normal", 0.7)));
  canvas.stroke(roundedRect(line, 2), outlineColor(style, "normal"));
  canvas.stroke(roundedRect(inset(line, 1), 2), blend(downwards(line), white(1), white(100 / 255)));
  canvas.fillRect(alongSide(place, upright ? "right" : "bottom", 2, length, 1), bgShade(style, "normal", 0.8));
}

export const drawSlider: Draw<"slider"> = ({ rect: box, state, detail, orientation }, { canvas, style }) => {
  const [light, dark] = glaze(toRgba(style.bg("selected")));
  const across = orientation === "vertical" ? rightwards(box) : downwards(box);
  const shape = (depth: number): Path =>
    roundedRect(inset(box, depth), detail === "hscale" || detail === "vscale" ? 2 : 0);
  canvas.fill(shape(0.5), blend(across, state === "prelight" ? shade(light, 1.2) : light, dark));
  canvas.stroke(shape(0.5), dark);
  canvas.stroke(shape(1.5), blend(across, white(0.2), white(0.1)));
};

export function drawProgress(
  { rect: box, state, detail }: PaintCall<"box">,
  { canvas, style, widget }: DrawContext,
): void {
  const progress = widget.isA("GtkProgressBar") ? widget.facts.progress : undefined;
  const [tip, unfinished] = [TIPS[progress?.orientation ?? "left-to-right"], (progress?.fraction ?? 0) < 1];
  const [light, dark] = glaze(toRgba(detail === "bar" ? style.base("selected") : style.bg(state)));
  const lined = grown(box, tip, -Number(unfinished));
  canvas.fillRect(box, blend(isHorizontal(tip) ? rightwards(box) : downwards(box), light, dark));
  drawOutline(canvas, lined, blend(downwards(inset(lined, 0.5)), white(0.3), white(0.1)));
  if (unfinished) canvas.fillRect(alongSide(box, tip, 0, isHorizontal(tip) ? box.width : box.height, 1), dark);
  if (tip !== "right") return;
  BAR_SHADOW.forEach((alpha, step) => {
    canvas.fillRect(rect(lined.x + lined.width + 1 + step, box.y, 1, box.height), black(alpha));
  });
}

import { toRgba } from "../../../../base/color/color.ts";
import { inset, type Rect } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import type { Path } from "../../../../graphics/svg/path.ts";
import type { Side } from "../../paint/enums.ts";
import type { Draw } from "../engine.ts";
import { thicknessAt } from "../kit/bevel.ts";
import { type Bend, type Corner, traceBends } from "../kit/contours.ts";
import { OPPOSITE } from "../kit/notebooks.ts";
import { CORNERS_AT, roundedRect } from "../kit/shapes.ts";
import { sheen } from "../kit/sheen.ts";
import { grown, inwards } from "../kit/sides.ts";
import { black, outlineColor, white } from "./frames.ts";

const startOf = (corner: Corner): Bend => [corner, 0, 0];
const endOf = (corner: Corner): Bend => [corner, 1, 1];

/** The lit and the shaded part of the line inside the current tab, by the side of the gap. */
const LININGS: Record<Side, readonly [lit: readonly Bend[], shaded: readonly Bend[]]> = {
  bottom: [
    ["bottomLeft", "topLeft", startOf("topRight")],
    ["topRight", "bottomRight"],
  ],
  top: [
    ["bottomLeft", "topLeft"],
    ["topRight", "bottomRight", startOf("bottomLeft")],
  ],
  left: [
    ["topLeft", "topRight", "bottomRight"],
    [endOf("bottomRight"), "bottomLeft"],
  ],
  right: [
    ["bottomLeft", "topLeft", "topRight"],
    ["bottomRight", startOf("bottomLeft")],
  ],
};

/** It runs on into the page. On a tab above its page, the shaded part ends a pixel sooner. */
function drawLining(canvas: Canvas, line: Rect, gapSide: Side): void {
  const trace = (bends: readonly Bend[], reach: number): Path =>
    traceBends({ box: grown(line, gapSide, reach), radius: 1, corners: CORNERS_AT[OPPOSITE[gapSide]] }, bends);
  const [lit, shaded] = LININGS[gapSide];
  canvas.stroke(trace(lit, 1), white(0.7), { cap: "square" });
  canvas.stroke(trace(shaded, gapSide === "bottom" ? 0 : 1), black(0.2), { cap: "square" });
}

export const drawTab: Draw<"extension"> = ({ rect: place, state, gapSide }, { canvas, style }) => {
  const [box, corners] = [grown(place, gapSide, thicknessAt(style, gapSide)), CORNERS_AT[OPPOSITE[gapSide]]];
  const [shape, line] = [roundedRect(inset(box, 0.5), 2, corners), inset(box, 1.5)];
  const face = sheen(inwards(box, OPPOSITE[gapSide]), toRgba(style.bg(state)), [
    [0, gapSide === "top" ? 0.8 : 1.1],
    [0.3, 1],
  ]);
  canvas.clip(place, () => {
    canvas.fill(shape, face);
    canvas.stroke(shape, outlineColor(style, state));
    if (state !== "normal") canvas.stroke(roundedRect(line, 1, corners), white(0.5));
  });
  if (state === "normal") drawLining(canvas, line, gapSide);
};

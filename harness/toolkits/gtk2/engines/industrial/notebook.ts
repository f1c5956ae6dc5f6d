import { toRgba } from "../../../../base/color/color.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { Side } from "../../paint/enums.ts";
import type { Draw } from "../engine.ts";
import { isHorizontal } from "../kit/bevel.ts";
import { fadeOut } from "../kit/sheen.ts";
import { alongSide, clipAround, grown, inwards } from "../kit/sides.ts";
import { BORDER, drawPlate, veil } from "./plate.ts";

function lengthOf(box: Rect, side: Side): number {
  return isHorizontal(side) ? box.width : box.height;
}

export const drawGapped: Draw<"box_gap" | "shadow_gap"> = (call, context) => {
  const [{ canvas, style }, { rect: box, state, gapSide, gapStart, gapWidth }] = [context, call];
  if (call.shadow === "none") return;
  const [start, end] = [Math.max(0, gapStart - 1), Math.min(lengthOf(box, gapSide), gapStart + gapWidth + 1)];
  const stretch = (from: number, length: number): Rect => alongSide(box, gapSide, from, length, 1);
  const edge = veil(style, style.fg(state), BORDER);
  const fill = call.function === "box_gap" ? toRgba(style.bg(state)) : undefined;
  if (fill) canvas.fillRect(stretch(start, end - start), fill);
  clipAround(canvas, box, stretch(start, end - start), () => drawPlate(context, box, { edge, fill }));
  canvas.fill(Path.rect(stretch(start, 1)).rect(stretch(end - 1, 1)), edge);
};

/** The page casts a shadow on the tabs behind it. */
export const drawTab: Draw<"extension"> = ({ rect: box, state, shadow, gapSide }, context) => {
  const { canvas, style } = context;
  if (shadow === "none") return;
  const edge = veil(style, style.fg(state), BORDER);
  const foot = alongSide(box, gapSide, 0, lengthOf(box, gapSide), 4);
  canvas.clip(box, () => {
    drawPlate(context, grown(box, gapSide, 3), { edge, fill: toRgba(style.bg(state)) });
    if (state !== "normal") canvas.fillRect(foot, fadeOut(inwards(foot, gapSide), edge, edge.a * 0.3));
  });
};

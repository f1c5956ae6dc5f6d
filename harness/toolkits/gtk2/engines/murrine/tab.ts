import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { rect, type Size } from "../../../../base/geometry/rect.ts";
import type { Ink, Stop } from "../../../../graphics/svg/ink.ts";
import type { Side } from "../../paint/enums.ts";
import { OPPOSITE } from "../kit/notebooks.ts";
import { type Axis, ramp } from "../kit/ramps.ts";
import { CORNERS_AT } from "../kit/shapes.ts";
import { grown } from "../kit/sides.ts";
import { settleSteps } from "../kit/steps.ts";
import { Finish, mapFour } from "./finish.ts";
import type { Part } from "./look.ts";
import { areaPath, linePath, rounded, within } from "./outlines.ts";
import type { Four } from "./syntax.ts";

/** How far a tab's shape runs on, unseen, past the side that joins the page. */
const TUCK = 3;

/** From the tab's outer edge towards the page. */
function shadingAxis(gapSide: Side, { width, height }: Size, isBehind: boolean): Axis {
  const lead = isBehind ? 1 : 0;
  if (gapSide === "top") return [0, height - 2, 0, 0];
  if (gapSide === "bottom") return [0, lead, 0, height];
  return gapSide === "left" ? [width - 2, 0, lead, 0] : [lead, 0, width - 2 * lead, 0];
}

function steppedInk(axis: Axis, [outer, before, after, inner]: Four<Rgba>): Ink {
  const [x1, y1, x2, y2] = axis;
  const stops: Stop[] = [
    [0, outer],
    [0.45, before],
    [0.45, after],
    [1, inner],
  ];
  // A tab is drawn from the middle of a pixel.
  return ramp(axis, settleSteps([x1 + 0.5, y1 + 0.5, x2 + 0.5, y2 + 0.5], stops, false));
}

/** The colours of a tab's face and of its rim. Those of the front tab end as the page's begin. */
function tabColors(finish: Finish, fill: Rgba, isBehind: boolean): Record<"face" | "rim", Four<Rgba>> {
  const { shades, highlight } = finish;
  const steps = (color: Rgba, alpha: number, end: Rgba): Four<Rgba> =>
    mapFour(shades, (factor, index) => {
      if (index === 3 && !isBehind) return end;
      return withAlpha(shade(color, index < 2 ? factor * highlight : factor), alpha);
    });
  return { face: steps(fill, 1, fill), rim: steps(shade(fill, finish.rim * highlight), 0.5, shade(fill, 1.04)) };
}

export const drawExtension: Part<"extension"> = (call, look) => {
  if (call.detail !== "tab") {
    look.context.inherited(call);
    return;
  }
  const { canvas } = look;
  const isBehind = call.state === "active";
  const box = grown(call.rect, call.gapSide, TUCK);
  const line = rounded(rect(0, 0, box.width - 1, box.height - 1), look.roundness, CORNERS_AT[OPPOSITE[call.gapSide]]);
  const axis = shadingAxis(call.gapSide, box, isBehind);
  const finish = new Finish(look, { gradient: 3, highlight: 2, rim: isBehind ? 2 : 1 });
  const { face, rim } = tabColors(finish, look.color("bg"), isBehind);
  canvas.clip(call.rect, () =>
    canvas.translate(box.x + 0.5, box.y + 0.5, () => {
      canvas.fill(areaPath(line), look.color("bg"));
      canvas.fill(areaPath(line), steppedInk(axis, face));
      canvas.stroke(areaPath(within(line, 1)), steppedInk(axis, rim));
      canvas.stroke(linePath(line), look.grey(isBehind ? "medium" : "strong"));
    }),
  );
};

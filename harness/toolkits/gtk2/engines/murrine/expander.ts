import type { Rgba } from "../../../../base/color/color.ts";
import { div, half } from "../../../../base/geometry/numbers.ts";
import { rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { ExpanderStyle } from "../../paint/enums.ts";
import { expanderSize } from "../kit/metrics.ts";
import { drawTurned } from "../kit/orient.ts";
import { drawGlassTriangle } from "./arrows.ts";
import { Finish } from "./finish.ts";
import { drawClippedGlaze, insidePath } from "./glaze.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";
import { linePath, rounded, within } from "./outlines.ts";

/** How far each stage has turned, and how far it has moved towards the open triangle's place. */
const STAGES: Record<ExpanderStyle, readonly [degrees: number, progress: number]> = {
  collapsed: [0, 0],
  "semi-collapsed": [30, 0.25],
  "semi-expanded": [60, 0.75],
  expanded: [90, 1],
};

/** Murrine means to use a tree's own colours in one, but leaves the choice to uninitialised memory. */
function colorOf(look: Look, role: "ink" | "ground"): Rgba {
  const [inTree, elsewhere] = role === "ink" ? (["text", "fg"] as const) : (["base", "bg"] as const);
  return look.color(look.widget.isA("GtkTreeView") ? inTree : elsewhere);
}

const drawTriangle: Part<"expander"> = ({ rect: { x, y }, expander }, look) => {
  const { canvas } = look;
  const [degrees, progress] = STAGES[expander];
  const side = half(Math.max(3, expanderSize(look.context) - 3)) + 4;
  // The triangle's base lies on the middle of a row or a column of pixels.
  const aligned = side % 2 ? 0 : -0.5;
  const dx = Math.ceil(side / 8) + aligned * (1 - progress) - 0.5 * progress;
  const dy = aligned * progress - 0.5 * (1 - progress);
  const reach = side / 2;
  const tip = look.get(OPTIONS.arrowStyle) === 2 ? reach - 1 : reach;
  const path = Path.line(-reach, -reach, tip, 0).lineTo(-reach, reach).close();
  drawTurned(canvas, x + dx, y + dy, ((look.isRtl ? 180 - degrees : degrees) * Math.PI) / 180, () =>
    drawGlassTriangle(canvas, path, colorOf(look, "ink"), [-reach, 0, reach, 0]),
  );
};

/** A plus or a minus in the middle of a square of `size`. */
function signPath({ expander }: PaintCall<"expander">, size: number): Path {
  const [middle, reach] = [size / 2, div(size, 4) + 0.5];
  const minus = Path.line(middle - reach, middle, middle + reach, middle);
  return STAGES[expander][1] > 0.5 ? minus : minus.moveTo(middle, middle - reach).lineTo(middle, middle + reach);
}

const drawDisc: Part<"expander"> = (call, look) => {
  const { canvas } = look;
  const radius = half(expanderSize(look.context));
  canvas.translate(call.rect.x - radius, call.rect.y - radius, () => {
    canvas.fill(Path.circle(radius, radius, radius), colorOf(look, "ink"));
    canvas.stroke(signPath(call, 2 * radius), colorOf(look, "ground"), { width: 2 });
  });
};

const drawKey: Part<"expander"> = (call, look) => {
  const { canvas } = look;
  const size = (expanderSize(look.context) - 1) | 1;
  const shape = rounded(rect(0, 0, size, size), look.roundness);
  canvas.translate(call.rect.x - half(size), call.rect.y - half(size), () => {
    drawClippedGlaze(new Finish(look), look.color("bg"), within(shape, 1), insidePath(shape));
    canvas.stroke(signPath(call, size), look.color("fg"));
    canvas.stroke(linePath(within(shape, 0.5)), look.grey("medium"));
  });
};

const KINDS = [drawTriangle, drawDisc, drawKey];

export const drawExpander: Part<"expander"> = (call, look) =>
  (KINDS[look.get(OPTIONS.expanderStyle)] ?? drawTriangle)(call, look);

import { type Rgba, rgba } from "../../../../base/color/color.ts";
import { shade, toHls } from "../../../../base/color/shade.ts";
import { rect, type Size } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { isAnyOf } from "../kit/ancestry.ts";
import { drawInto } from "../kit/orient.ts";
import { Finish, OFF, type Tuning } from "./finish.ts";
import { drawBorder, drawClippedGlaze } from "./glaze.ts";
import type { Look, Part } from "./look.ts";
import { areaPath, rounded, within } from "./outlines.ts";
import { drawRelief, reliefOf } from "./relief.ts";

type ToggleCall = PaintCall<"check" | "option">;

const DISABLED: Tuning = { gradient: 3, border: 3, highlight: 2, rim: 2 };

function isMarked({ shadow }: ToggleCall): boolean {
  return shadow === "in" || shadow === "etched-in";
}

function wellColors(look: Look, marked: boolean): Record<"fill" | "border", Rgba> {
  if (look.isDisabled) return { fill: look.paper, border: look.grey("soft") };
  if (marked) return { fill: look.accent, border: look.accentEdge };
  return { fill: look.color("base", "normal"), border: look.grey("strong") };
}

/** The box or the circle. In a menu, a mark stands alone. */
function drawHolder(call: ToggleCall, look: Look, { width, height }: Size, radius: number): void {
  const marked = isMarked(call);
  const { fill, border } = wellColors(look, marked);
  const isCell = call.detail === (call.function === "check" ? "cellcheck" : "cellradio");
  const finish = new Finish(look, {
    ...(look.isDisabled && DISABLED),
    ...(!marked && { ownBorder: true, borderRun: "flipped" }),
    ...(isCell && { border: OFF }),
  });
  const shape = rounded(rect(1, 1, width - 2, height - 2), radius);
  drawRelief(look, reliefOf(look, marked), shape, shade(border, 0.9));
  const area = areaPath(within(shape, 0.5));
  if (marked) drawClippedGlaze(finish, fill, within(shape, 1), area);
  else look.canvas.clip(area, () => look.canvas.fill(area, fill));
  drawBorder(finish, border, shape);
}

function markColor(look: Look): Rgba {
  return look.isDisabled ? look.grey("soft") : look.color("text");
}

/** What sets a mark off from its holder: white, or black behind a very light mark. */
function haloColor(look: Look, opacity: number): Rgba {
  const level = toHls(markColor(look)).lightness < 0.8 ? 1 : 0;
  return rgba(level, level, level, look.isDisabled ? opacity / 5 : opacity);
}

function isInMenu({ widget }: Look): boolean {
  return isAnyOf(widget.parent, "GtkMenu");
}

export const drawOption: Part<"option"> = (call, look) => {
  const { canvas } = look;
  drawInto(canvas, call.rect, {}, ({ width, height }) => {
    const hasHolder = !isInMenu(look);
    const dot = (shrink: number): Path => Path.circle(width / 2, height / 2, (width + height) / 4 - shrink);
    if (hasHolder) drawHolder(call, look, call.rect, width + height);
    if (call.shadow === "etched-in")
      canvas.stroke(Path.line(5, height / 2, width - 5, height / 2), markColor(look), { width: 2, cap: "round" });
    if (call.shadow !== "in") return;
    if (hasHolder) canvas.fill(dot(4), haloColor(look, 0.3));
    canvas.fill(dot(hasHolder ? 5 : 4), markColor(look));
  });
};

/** The tick and its halo are drawn on a grid of this size. */
const GRID = 18;
// biome-ignore format: one outline a line
const TICK = Path.polyline([[0, 6], [0, 8], [4, 12], [6, 12], [15, 1], [15, 0], [14, 0], [5, 9], [1, 5]]);
// biome-ignore format: one outline a line
const HALO = Path.polyline([[5, 5.65], [8.95, 9.57], [16, 2.54], [16, 8.36], [10.6, 15.1], [7.6, 15.1], [2.95, 10.48], [2.95, 7.65]]);

/** An inconsistent box is filled, and has no mark. */
export const drawCheck: Part<"check"> = (call, look) => {
  const { canvas } = look;
  const { x, y, width, height } = call.rect;
  const hasHolder = !isInMenu(look);
  if (hasHolder) canvas.translate(x, y, () => drawHolder(call, look, call.rect, Math.min(look.roundness, 2)));
  if (call.shadow !== "in") return;
  canvas.transform([width / GRID, 0, 0, height / GRID, x, y], () => {
    if (hasHolder) canvas.fill(HALO, haloColor(look, 0.5));
    canvas.stamp([{ path: TICK, ...(hasHolder ? { x: 4, y: 2 } : { x: 2, y: 3 }) }], markColor(look));
  });
};

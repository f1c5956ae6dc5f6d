import { BLACK, type Rgba, toRgba, WHITE, withAlpha } from "../../../../base/color/color.ts";
import { mix, shade } from "../../../../base/color/shade.ts";
import { inset, type Rect, translate } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import type { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { openContour } from "../kit/contours.ts";
import { drawFocusLine } from "../kit/focus-line.ts";
import { playsRole } from "../kit/hints.ts";
import { downwards } from "../kit/ramps.ts";
import { stepped } from "../kit/sheen.ts";
import type { Brush } from "./brush.ts";
import { besideField } from "./buttons.ts";
import { OPTIONS } from "./options.ts";

/** How strongly each layer of GUMMY's focus shows. A layer at 0 is left out. */
interface Strengths {
  readonly fill: number;
  readonly border: number;
  /** Whether the border blends into `base`, as in a list. */
  readonly onBase?: boolean;
}

interface Glow extends Strengths {
  /** How far inside the given box its line runs, across and down. */
  readonly depth: readonly [x: number, y: number];
  readonly radius: number;
  readonly shift?: number;
  /** Whether a second, softer line surrounds it. */
  readonly halo?: boolean;
}

const GLOW_FACE = stepped(1.18, 1.02, 1, 0.84);
const LABELS = ["checkbutton", "radiobutton", "expander"];

function glowColor(brush: Brush): Rgba {
  return brush.focusColor() ?? brush.bg("selected");
}

export function drawGlow(
  brush: Brush,
  path: Path,
  lit: Rect,
  { fill, border, onBase }: Strengths,
  width: number,
): void {
  const color = glowColor(brush);
  if (fill) brush.canvas.fill(path, brush.sheen(downwards(lit), withAlpha(color, fill), GLOW_FACE));
  if (border)
    brush.canvas.stroke(path, mix(onBase ? brush.base() : brush.behind(), shade(color, 0.65), border), { width });
}

function buttonGlow(brush: Brush, usual: Glow): Glow {
  if (playsRole(brush, "treeview-header")) return { ...usual, shift: -1 };
  const reach = -1.5 - brush.style.number("focus-padding");
  const around: Glow = { ...usual, depth: [reach, reach], radius: brush.radius };
  const pressed = brush.state === "active";
  const unseen = (brush.widget.facts.relief ?? "normal") !== "normal" && !pressed && !brush.hovered;
  return unseen ? around : { ...around, fill: 0.12, border: 0.9, halo: !pressed };
}

/** Undefined for the details that get a dashed line in GUMMY too. */
function glowFor(brush: Brush, detail: string): Glow | undefined {
  const usual: Glow = { depth: [1.5, 1.5], radius: brush.radius - 1, fill: 0.18, border: 0.64 };
  if (detail === "button") return buttonGlow(brush, usual);
  if (detail.startsWith("treeview-drop-indicator")) return { ...usual, onBase: true };
  if (detail.startsWith("treeview"))
    return { depth: [-2.5, 0.5], radius: Math.min(2, usual.radius), fill: 0, border: 0.7, onBase: true };
  if (detail === "tab" || detail.startsWith("colorwheel")) return usual;
  if (detail.startsWith("trough") && playsRole(brush, "scale")) return usual;
  if (LABELS.includes(detail)) return { ...usual, depth: [0.5, 0.5] };
  if (playsRole(brush, "treeview")) return { ...usual, depth: [-1.5, -1.5], fill: 0.08, border: 0 };
  return detail === "icon_view" ? usual : undefined;
}

function drawGummyFocus(brush: Brush, place: Rect, glow: Glow): void {
  const width = brush.style.number("focus-line-width");
  const contour = (box: Rect, radius: number): Path =>
    radius > 0 ? openContour({ box, radius, corners: brush.corners }) : brush.shape(box, 0);
  brush.within(translate(place, glow.shift ?? 0, 0), (box) => {
    const line = inset(box, ...glow.depth);
    drawGlow(brush, contour(line, glow.radius), box, glow, width);
    if (!glow.halo) return;
    const halo = contour(inset(line, -1), glow.radius > 0 ? glow.radius + 1 : 0);
    brush.canvas.stroke(halo, mix(brush.behind(), glowColor(brush), 0.5), { width });
  });
}

function dashColor(brush: Brush, detail: string): Ink {
  const given = brush.focusColor();
  if (given || !detail.startsWith("colorwheel")) return given ?? toRgba(brush.style.fg(brush.state), 0.7);
  return detail === "colorwheel_dark" ? WHITE : BLACK;
}

export function drawFocus(given: Brush, { rect, detail = "" }: PaintCall<"focus">): void {
  if (given.style.option(OPTIONS.disableFocus)) return;
  const joined = playsRole(given, "comboboxentry");
  const [brush, box] = joined ? besideField(given, rect, given.style.xthickness > 2) : [given, rect];
  const glow = brush.variant === "GUMMY" ? glowFor(brush, detail) : undefined;
  const shownByTab = detail === "tab" && brush.focused && brush.state !== "active";
  if (!glow) drawFocusLine(brush, box, dashColor(brush, detail));
  else if (!shownByTab) drawGummyFocus(brush, box, glow);
}

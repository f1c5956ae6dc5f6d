import { BLACK, toRgba, WHITE, withAlpha } from "../../../../base/color/color.ts";
import { clamp } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, translate } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { isAnyOf } from "../kit/ancestry.ts";
import { drawFocusLine } from "../kit/focus-line.ts";
import { ALL_CORNERS, CORNERS_AT } from "../kit/shapes.ts";
import { isColumnHeader, trailingSide } from "../kit/surroundings.ts";
import { reachingEntry } from "./button.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";
import { arcPath, rounded, within } from "./outlines.ts";

/** The values of `focusstyle` that are not dots. */
const [NONE, INNER, OUTER] = [0, 2, 3];

/** A coloured focus mark. The opacities are of its area, its edge, and a line around that. */
interface Ring {
  readonly box: Rect;
  readonly radius: number;
  readonly fill?: number;
  readonly edge?: number;
  readonly halo?: number;
}

const TINTED = { fill: 0.18, edge: 0.72 };

function buttonRing(look: Look, box: Rect, isOuter: boolean): Ring {
  const { widget, style, roundness } = look;
  if (isColumnHeader(widget)) return { ...TINTED, box: translate(inset(box, 1), -1, 0), radius: roundness - 1 };
  const padding = style.number("focus-padding");
  if (!isOuter) return { ...TINTED, box: inset(box, 1 - padding), radius: roundness - 1 };
  const isFlat = (widget.facts.relief ?? "normal") !== "normal";
  const opacities = isFlat ? TINTED : { edge: widget.hasDefault ? 0.2 : 0.8, halo: 0.4 };
  return { ...opacities, box: inset(box, -2 - padding), radius: roundness };
}

function tabRing({ style, roundness }: Look, box: Rect, isOuter: boolean): Ring {
  if (!isOuter) return { ...TINTED, box, radius: roundness - 1 };
  const reach = (thickness: number): number => -clamp(thickness + 1, 0, 3);
  return {
    fill: TINTED.fill,
    box: inset(box, reach(style.xthickness), reach(style.ythickness)),
    radius: roundness - 1,
  };
}

/** Undefined where the focus is shown by dots in every style. */
function ringFor({ detail = "", state }: PaintCall, look: Look, box: Rect, isOuter: boolean): Ring | undefined {
  const { widget } = look;
  const tinted = (depth: number): Ring => ({ ...TINTED, box: inset(box, depth), radius: look.roundness });
  if (detail === "button") return buttonRing(look, box, isOuter);
  if (detail === "tab") return tabRing(look, box, isOuter);
  if (detail.startsWith("treeview"))
    return state === "selected" && !detail.startsWith("treeview-drop-indicator") ? undefined : tinted(1);
  if (detail.startsWith("trough") && widget.isA("GtkScale")) return tinted(1);
  if (detail.startsWith("colorwheel")) return { ...TINTED, box: inset(box, 1), radius: 0 };
  if (["checkbutton", "radiobutton", "expander"].includes(detail)) return tinted(0);
  if (widget.isA("GtkTreeView")) return { fill: TINTED.fill, box: inset(box, -1), radius: 0 };
  return detail === "icon_view" ? { box, radius: 0 } : undefined;
}

function isInComboEntry({ widget }: Look): boolean {
  return isAnyOf(widget.parent, "GtkComboBoxEntry");
}

function drawRing(look: Look, { box, radius, fill, edge, halo }: Ring): void {
  const { canvas, style } = look;
  const ink = (opacity: number): Ink => toRgba(style.option(OPTIONS.focusColor) ?? style.bg("selected"), opacity);
  const shape = rounded(box, radius, isInComboEntry(look) ? CORNERS_AT[trailingSide(look.widget)] : ALL_CORNERS);
  const drawLine = (depth: number, radiusChange: number, opacity: number): void =>
    canvas.stroke(arcPath(within(shape, depth, radiusChange)), ink(opacity), {
      width: style.number("focus-line-width"),
    });
  if (fill) canvas.fill(arcPath(shape), ink(fill));
  if (edge) drawLine(0.5, 0, edge);
  if (halo) drawLine(-0.5, 1, halo);
}

function dotsInk({ detail }: PaintCall, look: Look): Ink {
  const given = look.style.option(OPTIONS.focusColor);
  if (given) return given;
  if (detail?.startsWith("colorwheel")) return detail === "colorwheel_dark" ? WHITE : BLACK;
  return withAlpha(look.color("fg"), 0.7);
}

export const drawFocus: Part<"focus"> = (call, look) => {
  const style = look.get(OPTIONS.focusStyle);
  if (style === NONE) return;
  const box = isInComboEntry(look) && look.style.xthickness > 2 ? reachingEntry(look, call.rect) : call.rect;
  const ring = style === INNER || style === OUTER ? ringFor(call, look, box, style === OUTER) : undefined;
  if (ring) drawRing(look, ring);
  else drawFocusLine(look, box, dotsInk(call, look));
};

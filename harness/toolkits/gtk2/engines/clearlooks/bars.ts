import type { Rgba } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Shadow } from "../../paint/enums.ts";
import { downwards } from "../kit/ramps.ts";
import { type Sheen, slope, stepped } from "../kit/sheen.ts";
import { isTopmostToolbar } from "../kit/surroundings.ts";
import type { Brush, ByVariant } from "./brush.ts";
import { OPTIONS } from "./options.ts";

interface Toolbar {
  /** The shade of the top line of a flat toolbar. */
  readonly light: number;
  /** How far the lines fall short of the right end. */
  readonly shortfall: number;
  /** With `toolbarstyle = 1`. */
  readonly raised?: { readonly face: Sheen; readonly light?: number };
}

const MATTE: Toolbar = { light: 1.065, shortfall: 0.5 };

const TOOLBARS: ByVariant<Toolbar> = {
  CLASSIC: MATTE,
  INVERTED: MATTE,
  GLOSSY: { light: 1.1, shortfall: 0.5, raised: { face: stepped(1.08, 1.04, 1, 1.04) } },
  GUMMY: { light: 1.05, shortfall: 0, raised: { face: stepped(1.04, 1.01, 1, 0.97), light: 1.1 } },
};

/** One row of pixels of `box`, which starts half a pixel early. */
function drawRule({ canvas }: Brush, box: Rect, row: number, color: Rgba, shortfall = -0.5): void {
  canvas.fillRect(rect(box.x - 0.5, box.y + row, box.width + 0.5 - shortfall, 1), color);
}

/** The engine leaves alone a bar that has no shadow, or seems to stand upright. */
function isDrawn(shadow: Shadow, { width, height }: Rect): boolean {
  return shadow !== "none" && height < 2 * width;
}

export function drawMenubar(brush: Brush, { rect: box, shadow }: PaintCall<"box">): void {
  if (!isDrawn(shadow, box)) return;
  const kind = brush.style.option(OPTIONS.menubar) ?? 0;
  if (kind > 2) return;
  if (kind > 0) brush.fill(box, brush.sheen(downwards(box), brush.bg("normal"), slope(1, 0.96)));
  drawRule(brush, box, box.height - 1, brush.grey("rule"));
  // The outline is placed at the window's corner, wherever the bar is.
  if (kind === 1) brush.outline({ ...brush.context.window, width: box.width, height: box.height }, brush.grey("rule"));
}

function toolbarShadow({ widget }: Brush, { detail, shadow }: PaintCall<"box">): Shadow {
  const child = detail !== "toolbar" && widget.isA("GtkBin") ? widget.children[0] : undefined;
  return child?.isA("GtkToolbar") ? child.style.choice("shadow-type") : shadow;
}

export function drawToolbar(brush: Brush, call: PaintCall<"box">): void {
  const { rect: box, area = brush.context.window } = call;
  if (!isDrawn(toolbarShadow(brush, call), box)) return;
  const look = TOOLBARS[brush.variant];
  const raised = look.raised && brush.style.option(OPTIONS.toolbar) === 1 ? look.raised : undefined;
  const [color, { light }] = [brush.bg("normal"), raised ?? look];
  if (raised) brush.fill(box, brush.sheen(downwards(box), color, raised.face));
  else brush.fill(area, color);
  if (light && !isTopmostToolbar(brush.context, box)) drawRule(brush, box, 0, shade(color, light), look.shortfall);
  drawRule(brush, box, box.height - 1, brush.grey("rule"), look.shortfall);
}

export function drawStatusbarEdge(brush: Brush, { rect: box, shadow }: PaintCall<"shadow">): void {
  brush.context.background(brush.state, box);
  if (shadow === "none") return;
  drawRule(brush, box, 0, brush.grey("rule"));
  drawRule(brush, box, 1, shade(brush.grey("rule"), brush.variant === "GUMMY" ? 1.3 : 1.4));
}

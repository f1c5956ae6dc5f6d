import { withAlpha } from "../../../../base/color/color.ts";
import { mix, shade } from "../../../../base/color/shade.ts";
import { inset, outsetBy, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { progressExtent, progressMargin } from "../kit/entry-progress.ts";
import { playsRole } from "../kit/hints.ts";
import { OPPOSITE } from "../kit/notebooks.ts";
import { CORNERS_AT } from "../kit/shapes.ts";
import { grown } from "../kit/sides.ts";
import { entryState, trailingSide } from "../kit/surroundings.ts";
import type { Brush } from "./brush.ts";
import { drawRim, lightening } from "./relief.ts";

const PLAIN = { dullEdge: "rule", shadow: 0.925, alpha: 0.1, flat: false } as const;
const GUMMY = { dullEdge: "soft", shadow: 0.92, alpha: 0.18, flat: true } as const;

/** Fields and progress bars first cover their own window with the colour behind it, for the sake of their corners. */
export function clearWindow(brush: Brush, { width, height }: Rect): void {
  brush.canvas.fillRect({ ...brush.context.window, width, height }, brush.behind());
}

function drawFocusedEdges(brush: Brush, border: Rect, radius: number): void {
  const color = brush.focusColor() ?? brush.accent("edge");
  brush.outline(inset(border, 1), mix(brush.base(), shade(color, 1.61), 0.5), radius - 1);
  brush.outline(border, color, radius);
}

function drawPlainEdges(brush: Brush, box: Rect, border: Rect, radius: number): void {
  const { dullEdge, shadow, alpha, flat } = brush.variant === "GUMMY" ? GUMMY : PLAIN;
  const color = brush.grey(brush.disabled ? dullEdge : "edge");
  const [wall, bend] = [border.x + 1.5, Math.max(0, radius - 1)];
  // But for GUMMY, the shadow's ends stay where they would be inside a rim, so that without one it slants.
  const ends = flat ? wall : 2.5;
  const line = new Path()
    .moveTo(ends, box.height - radius)
    .arc(wall + bend, wall + bend, bend, Math.PI, 1.5 * Math.PI)
    .lineTo(box.width - radius, ends);
  brush.canvas.stroke(line, withAlpha(shade(color, shadow), brush.disabled ? alpha / 2 : alpha));
  brush.outline(border, flat || brush.disabled ? color : lightening(box, color, 1.32), radius);
}

function drawField(brush: Brush, box: Rect): void {
  const [radius, border] = [brush.radiusWithin(box, 2), inset(box, Number(brush.roomy))];
  if (brush.roomy) drawRim(brush, box, radius + 1);
  brush.fill(inset(border, 1), brush.base(), radius - 1);
  if (brush.focused) drawFocusedEdges(brush, border, radius);
  else drawPlainEdges(brush, box, border, radius);
}

/** A field with a button beside it runs on under the button. */
export function drawEntry(given: Brush, call: PaintCall): void {
  const side = trailingSide(given.widget);
  const joined = playsRole(given, "comboboxentry") || playsRole(given, "spinbutton");
  const stated = given.inState(entryState(given.widget, call.state));
  const brush = joined ? stated.rounding(CORNERS_AT[OPPOSITE[side]]) : stated;
  const place = joined ? grown(call.rect, side, brush.style.xthickness) : call.rect;
  clearWindow(brush, place);
  brush.within(place, (box) => drawField(brush, box));
}

export function drawEntryProgress(brush: Brush, { rect: bar }: PaintCall<"box">): void {
  const isEntry = brush.widget.isA("GtkEntry");
  const { xthickness: x, ythickness: y } = brush.style;
  const margin = isEntry ? progressMargin(brush) : { left: x, right: x, top: y, bottom: y };
  const extent = isEntry ? progressExtent(brush, bar) : undefined;
  const outer = extent ? brush.radiusWithin(outsetBy(extent, margin), 2) : brush.radius;
  const radius = outer + 1 - Math.max(...Object.values(margin));
  const edge = shade(brush.bg(), 0.9);
  if (extent) {
    brush.canvas.clip(brush.shape(extent, radius), () => {
      brush.fill(inset(bar, 0, 1), brush.bg());
      brush.outline(inset(bar, -1, 0), edge);
    });
    return;
  }
  const loose = (shift: number): Path =>
    brush.shape(rect(bar.x - shift, bar.y - shift, bar.width + 10, bar.height + 10), radius);
  brush.canvas.clip(loose(0), () =>
    brush.canvas.clip(loose(10), () => {
      brush.fill(inset(bar, 1), brush.bg(), radius);
      brush.outline(bar, edge, radius);
    }),
  );
}

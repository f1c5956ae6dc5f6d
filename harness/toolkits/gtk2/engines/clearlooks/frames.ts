import { shade } from "../../../../base/color/shade.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Shadow } from "../../paint/enums.ts";
import { playsRole } from "../kit/hints.ts";
import { pageCorners } from "../kit/notebooks.ts";
import { NO_CORNERS } from "../kit/shapes.ts";
import { alongSide, clipAround } from "../kit/sides.ts";
import { drawStatusbarEdge } from "./bars.ts";
import type { Brush } from "./brush.ts";
import { drawEntry } from "./entry.ts";
import type { Grey } from "./palette.ts";
import { drawInnerBevel } from "./relief.ts";

type Gap = Pick<PaintCall<"box_gap">, "gapSide" | "gapStart" | "gapWidth">;

/** The part of a gap that one of a frame's two lines leaves out. */
function opening(box: Rect, { gapSide, gapStart, gapWidth }: Gap, line: "light" | "dark"): Rect {
  const [lead, depth] = line === "light" ? [2, 2] : [1, gapSide === "top" ? 2 : 1];
  return alongSide(box, gapSide, gapStart + lead, gapWidth - lead - 1, depth);
}

function drawFrame(brush: Brush, place: Rect, shadow: Shadow, edge: Grey, gap?: Gap): void {
  if (shadow === "none") return;
  brush.within(place, (box) => {
    const radius = brush.radiusWithin(box, 1);
    const around = (line: "light" | "dark", draw: () => void): void => {
      if (gap && gap.gapStart !== -1) clipAround(brush.canvas, box, opening(box, gap, line), draw);
      else draw();
    };
    if (shadow === "in" || shadow === "out") {
      around("light", () => drawInnerBevel(brush, box, radius, shadow === "out"));
      around("dark", () => brush.outline(box, brush.grey(edge), radius));
      return;
    }
    const shifted = (by: boolean): Rect => rect(Number(by), Number(by), box.width - 1, box.height - 1);
    around("light", () => brush.outline(shifted(shadow === "etched-in"), shade(brush.bg("normal"), 1.05), radius));
    around("dark", () => brush.outline(shifted(shadow === "etched-out"), brush.grey("soft"), radius));
  });
}

function isField(brush: Brush, detail: string | undefined): boolean {
  if (detail === "entry") return !playsRole(brush, "treeview");
  return detail === "frame" && playsRole(brush, "comboboxentry");
}

export function drawShadow(brush: Brush, call: PaintCall<"shadow">): void {
  const { detail, rect: box, shadow } = call;
  if (isField(brush, detail)) drawEntry(brush, call);
  else if (detail === "frame" && playsRole(brush, "statusbar")) drawStatusbarEdge(brush, call);
  else if (detail === "frame" || detail === "calendar") drawFrame(brush.rounding(NO_CORNERS), box, shadow, "soft");
  else if (detail === "scrolled_window" || detail === "viewport" || detail === undefined)
    brush.outline(box, brush.variant === "CLASSIC" ? shade(brush.bg("normal"), 0.78) : brush.grey("frame"));
  else drawFrame(brush, box, shadow, "frame");
}

export function drawLabelledFrame(brush: Brush, call: PaintCall<"shadow_gap">): void {
  drawFrame(brush, call.rect, call.shadow, "frame", call);
}

export function drawPage(given: Brush, call: PaintCall<"box_gap">): void {
  const brush = given.rounding(pageCorners(given.widget, call.gapSide));
  brush.fill(call.rect, brush.bg("normal"), brush.radius);
  drawFrame(brush, call.rect, call.shadow, "frame", call);
}

import type { Rgba } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { inset, translate } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { isAnyOf } from "../kit/ancestry.ts";
import { fitRadius, type Rounded, traceBends } from "../kit/contours.ts";
import { drawOutline } from "../kit/edging.ts";
import { pageCorners } from "../kit/notebooks.ts";
import { ALL_CORNERS, type Corners, NO_CORNERS } from "../kit/shapes.ts";
import { alongSide, clipAround } from "../kit/sides.ts";
import { drawStatusbar } from "./bars.ts";
import { drawEntry } from "./entry.ts";
import type { Look, Part } from "./look.ts";
import { arcPath, linePath, rounded, within } from "./outlines.ts";

type FrameCall = PaintCall<"shadow" | "shadow_gap" | "box_gap">;

/** Draws around a hole in the gap's side, `depth` pixels deep, that stops `lead` pixels after the gap's start. */
function aroundGap(look: Look, call: FrameCall, lead: number, depth: number, draw: () => void): void {
  if (call.function === "shadow" || call.gapStart === -1) {
    draw();
    return;
  }
  const hole = alongSide(call.rect, call.gapSide, call.gapStart + lead, call.gapWidth - lead - 1, depth);
  clipAround(look.canvas, call.rect, hole, draw);
}

function drawBevel({ canvas, paper }: Look, line: Rounded, isRaised: boolean): void {
  const shape = { ...line, radius: Math.max(0, Math.trunc(fitRadius(line.box, line.radius))) };
  const { x, y, width } = line.box;
  const near = traceBends(shape, [["bottomLeft", 1, 1], "topLeft", ["topRight", 0, 0]]);
  const far = traceBends(
    shape,
    ["topRight", "bottomRight", "bottomLeft"],
    new Path().moveTo(x + width - shape.radius, y),
  );
  canvas.stroke(near, shade(paper, isRaised ? 1.04 : 0.96));
  canvas.stroke(far, shade(paper, isRaised ? 0.96 : 1.04));
}

function drawFrame(look: Look, call: FrameCall, corners: Corners, border: "medium" | "strong"): void {
  const { canvas } = look;
  const { shadow } = call;
  if (shadow === "none") return;
  const line = rounded(inset(call.rect, 0.5), look.roundness, corners);
  const drawEtching = (offset: number, color: Rgba): void => {
    const box = { ...translate(line.box, offset, offset), width: line.box.width - 1, height: line.box.height - 1 };
    canvas.stroke(linePath({ ...line, box }), color);
  };
  const isEtched = shadow === "etched-in" || shadow === "etched-out";
  const lightOffset = shadow === "etched-in" ? 1 : 0;
  aroundGap(look, call, 2, 2, () => {
    if (isEtched) drawEtching(lightOffset, shade(look.paper, 1.04));
    else drawBevel(look, within(line, 1, -1), shadow === "out");
  });
  aroundGap(look, call, 1, "gapSide" in call && call.gapSide === "top" ? 2 : 1, () => {
    if (isEtched) drawEtching(1 - lightOffset, look.grey("soft"));
    else canvas.stroke(linePath(line), look.grey(border));
  });
}

/** Frames stay square for a roundness of one. */
function ifRound(look: Look, corners: Corners): Corners {
  return look.roundness < 2 ? NO_CORNERS : corners;
}

function isInXfcePanel({ widget }: Look): boolean {
  let top = widget;
  while (top.parent) top = top.parent;
  return top.name === "XfcePanelWindow";
}

export const drawShadow: Part<"shadow"> = (call, look) => {
  const { canvas, widget } = look;
  const { detail } = call;
  if (detail === "entry" && !isAnyOf(widget.parent, "GtkTreeView")) drawEntry(call, look);
  else if (detail === "frame" && isAnyOf(widget.parent, "GtkStatusbar")) drawStatusbar(call, look);
  else if (detail === "frame" || detail === "calendar") {
    if (!isInXfcePanel(look)) drawFrame(look, call, NO_CORNERS, "medium");
  } else if (detail === undefined || detail === "scrolled_window" || detail === "viewport")
    drawOutline(canvas, call.rect, look.grey("strong"));
  else if (detail === "pager" || detail === "pager-frame")
    canvas.stroke(linePath(rounded(inset(call.rect, 0.5), Math.min(look.roundness, 3))), look.grey("strong"));
  else drawFrame(look, call, ifRound(look, ALL_CORNERS), "medium");
};

export const drawShadowGap: Part<"shadow_gap"> = (call, look) => {
  if (call.detail === "frame") drawFrame(look, call, ifRound(look, ALL_CORNERS), "medium");
  else look.context.inherited(call);
};

export const drawBoxGap: Part<"box_gap"> = (call, look) => {
  if (call.detail !== "notebook") {
    look.context.inherited(call);
    return;
  }
  const corners = ifRound(look, pageCorners(look.widget, call.gapSide));
  look.canvas.fill(arcPath(rounded(call.rect, look.roundness, corners)), look.paper);
  drawFrame(look, call, corners, "strong");
};

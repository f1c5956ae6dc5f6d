import { shade } from "../../../../base/color/shade.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { playsRole } from "../kit/hints.ts";
import { drawMenubar, drawToolbar } from "./bars.ts";
import type { Brush } from "./brush.ts";
import { drawButton, drawOptionMenu, drawSpinHalf, drawSpinPanel } from "./buttons.ts";
import { drawEntryProgress } from "./entry.ts";
import { drawProgressBar, drawProgressTrough } from "./progress.ts";
import { drawScaleTrough } from "./scale.ts";
import { drawScrollbarTrough, drawStepper } from "./scrollbar.ts";
import { drawMenuItem, drawSelected, drawSelectedCell } from "./selection.ts";
import { drawWideSeparator } from "./separators.ts";

function standsUpright(brush: Brush, kind: "scale" | "scrollbar", { width, height }: Rect): boolean {
  return !playsRole(brush, `h${kind}`) && (playsRole(brush, `v${kind}`) || width < height);
}

function drawTrough(brush: Brush, { rect: box }: PaintCall<"box">): void {
  if (playsRole(brush, "progressbar")) drawProgressTrough(brush, box);
  else if (playsRole(brush, "scrollbar")) drawScrollbarTrough(brush, box, standsUpright(brush, "scrollbar", box));
}

const BOXES = new Map<string | undefined, (brush: Brush, call: PaintCall<"box">) => void>([
  ["button", drawButton],
  ["optionmenu", drawOptionMenu],
  ["spinbutton", drawSpinPanel],
  ["spinbutton_up", drawSpinHalf],
  ["spinbutton_down", drawSpinHalf],
  ["trough", drawTrough],
  ["bar", drawProgressBar],
  ["entry-progress", drawEntryProgress],
  ["hscrollbar", drawStepper],
  ["vscrollbar", drawStepper],
  ["menubar", drawMenubar],
  ["menuitem", drawMenuItem],
  ["menu", (brush, call) => brush.outline(call.rect, brush.grey("frame"))],
  ["toolbar", drawToolbar],
  ["handlebox_bin", drawToolbar],
  ["dockitem_bin", drawToolbar],
  ["hseparator", drawWideSeparator],
  ["vseparator", drawWideSeparator],
]);

export function drawBox(brush: Brush, call: PaintCall<"box">): void {
  const draw = BOXES.get(call.detail);
  if (call.detail?.startsWith("trough") && playsRole(brush, "scale"))
    drawScaleTrough(brush, call, standsUpright(brush, "scale", call.rect));
  else if (draw) draw(brush, call);
  else if (call.detail !== "buttondefault") brush.context.inherited(call);
}

function drawTooltip(brush: Brush, box: Rect): void {
  brush.fill(box, brush.bg());
  brush.outline(box, shade(brush.bg(), 0.6));
}

export function drawFlatBox(brush: Brush, call: PaintCall<"flat_box">): void {
  const { detail = "", rect: box } = call;
  // The shiny styles light up the indicator instead of the whole button.
  const isHoveredToggle = brush.hovered && (detail === "checkbutton" || detail === "radiobutton");
  if (call.state === "selected" && /^cell_(even|odd)/.test(detail)) drawSelectedCell(brush, box);
  else if (detail === "tooltip") drawTooltip(brush, box);
  else if (detail === "icon_view_item") drawSelected(brush, box, brush.radius);
  else if (!isHoveredToggle || !brush.shiny) brush.context.inherited(call);
}

import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { drawInto } from "../kit/orient.ts";
import { NO_CORNERS } from "../kit/shapes.ts";
import { Finish } from "./finish.ts";
import { drawBorder, drawClippedGlaze, drawGlaze, insidePath } from "./glaze.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";
import { rounded, within } from "./outlines.ts";

function selectionColor(look: Look): Rgba {
  return look.color("base", look.showsFocus ? look.state : "active");
}

function drawSelectedCell(look: Look, box: Rect): void {
  const { canvas } = look;
  const [finish, fill] = [new Finish(look), selectionColor(look)];
  const border = look.get(OPTIONS.cellStyle) === 0 ? fill : shade(fill, finish.isShaded ? 0.95 : 0.9);
  drawInto(canvas, box, {}, ({ width, height }) => {
    canvas.fillRect(rect(0, 0, width, height), finish.faceInk(fill, rect(0, 0, width, height)));
    canvas.fill(Path.rect(rect(-0.5, 0, width + 1, 1)).rect(rect(-0.5, height - 1, width + 1, 1)), border);
  });
}

/** The dotted or solid line before a cell, under the divider between the headers. */
function drawColumnLine(look: Look, cell: Rect): void {
  const style = look.get(OPTIONS.listStyle);
  if (style !== 1 && style !== 2) return;
  const x = cell.x - (look.get(OPTIONS.headerStyle) === 1 ? 1 : 2);
  const path = new Path();
  if (style === 2) path.rect(rect(x, cell.y, 1, cell.height));
  else for (let y = 2; y < cell.height; y += 4) path.rect(rect(x, cell.y + y, 1, 1));
  look.canvas.fill(path, withAlpha(look.color("text", "normal"), style === 1 ? 0.42 : 0.2));
}

function drawIconItem(look: Look, box: Rect): void {
  const [finish, color] = [new Finish(look), selectionColor(look)];
  drawInto(look.canvas, box, {}, ({ width, height }) => {
    const shape = rounded(rect(0, 0, width, height), look.roundness);
    drawClippedGlaze(finish, finish.fixedMiddle ?? color, within(shape, 1, -1), insidePath(shape));
    drawBorder(finish, look.edge(color, 0.6), shape);
  });
}

/** A tooltip or an info bar. */
export const drawNotice: Part<"box" | "flat_box"> = (call, look) => {
  const [finish, fill] = [new Finish(look, { gradient: 2, glow: 2, highlight: 2 }), look.color("bg")];
  drawInto(look.canvas, call.rect, {}, ({ width, height }) => {
    const shape = rounded(rect(0, 0, width, height), look.roundness, NO_CORNERS);
    drawGlaze(finish, fill, within(shape, 1));
    drawBorder(finish, look.edge(fill, 0.6), shape);
  });
};

export const drawFlatBox: Part<"flat_box"> = (call, look) => {
  const isCell = /^cell_(even|odd)/.test(call.detail ?? "");
  if (isCell && call.state === "selected") drawSelectedCell(look, call.rect);
  else if (call.detail === "tooltip") drawNotice(call, look);
  else if (call.detail === "icon_view_item") drawIconItem(look, call.rect);
  else look.context.inherited(call);
  if (isCell) drawColumnLine(look, call.rect);
};

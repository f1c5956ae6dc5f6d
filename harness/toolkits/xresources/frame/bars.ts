import { WHITE } from "../../../base/color/color.ts";
import { half } from "../../../base/geometry/numbers.ts";
import { inset, type Rect, rect, transpose } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import { standIn } from "../../common/icons/stand-ins.ts";
import { FRAME, TOOLKIT } from "../catalog.ts";
import { type Bevel, drawArrow, drawBox, sunken } from "../drawing/bevels.ts";
import type { Scope } from "../scope.ts";
import { athenaRelief } from "../values/shades.ts";
import type { Face, Faces } from "./faces.ts";

export const TOOL_BAR_HEIGHT = 36;
type Look = Bevel & Pick<Face, "background">;
const ICON_SIZE = 24;
const TOOLS = [
  "gtk-new",
  "gtk-open",
  "gtk-close",
  "gtk-save",
  "gtk-undo",
  "gtk-cut",
  "gtk-copy",
  "gtk-paste",
  "gtk-find",
];

/** The raised line that the mode line and the tool bar have around them. */
export function drawFaceBox(canvas: Canvas, box: Rect, face: Face, faces: Faces): void {
  if (face.box) drawBox(canvas, box, { ...faces.relief(face.background), thickness: 1 });
}

export function drawToolBar(canvas: Canvas, box: Rect, faces: Faces): void {
  const face = faces.get("tool-bar");
  const margin = half(TOOL_BAR_HEIGHT - ICON_SIZE);
  canvas.fillRect(box, face.background);
  canvas.clip(box, () => {
    for (const [index, tool] of TOOLS.entries()) {
      canvas.image(standIn(tool, ICON_SIZE), box.x + margin + index * (TOOL_BAR_HEIGHT - 2), box.y + margin);
    }
  });
  drawFaceBox(canvas, box, face, faces);
}

/** Emacs takes the bar's background from `verticalScrollBar.foreground`, and only without that does the widget choose. */
function scrollBarLook(scope: Scope, faces: Faces, name: string): Look {
  const bar = scope
    .child("pane", "Paned")
    .child(scope.path[0]?.[0] ?? "", "EmacsFrame")
    .child(name, "Scrollbar");
  const thickness = bar.get(TOOLKIT.shadowWidth) ?? 2;
  const given =
    scope.get(FRAME.scrollBarBackground) ??
    scope.child("verticalScrollBar", "").get({ ...FRAME.foreground, className: "" });
  const background = given ? faces.shown(given) : (bar.get(TOOLKIT.background) ?? WHITE);
  return { background, thickness, ...(given ? faces.relief(background) : athenaRelief(background)) };
}

/** An Xaw3d scroll bar whose thumb shows the whole buffer. */
function drawUpright(canvas: Canvas, box: Rect, look: Look): void {
  const trough = inset(box, look.thickness);
  const arrow = box.width - look.thickness;
  canvas.fillRect(box, look.background);
  canvas.clip(box, () => {
    drawBox(canvas, box, sunken(look));
    if (trough.width <= 0 || arrow <= 0) return;
    drawArrow(canvas, rect(trough.x, trough.y - 1, trough.width, arrow), "up", look);
    drawArrow(canvas, rect(trough.x, trough.y + trough.height - arrow + 1, trough.width, arrow - 1), "down", look);
    const thumb = inset(trough, 0, arrow);
    if (thumb.height > 2 * look.thickness) drawBox(canvas, { ...thumb, height: thumb.height - 1 }, look);
  });
}

export function drawVerticalBar(canvas: Canvas, box: Rect, scope: Scope, faces: Faces): void {
  drawUpright(canvas, box, scrollBarLook(scope, faces, "verticalScrollBar"));
}

export function drawHorizontalBar(canvas: Canvas, box: Rect, scope: Scope, faces: Faces): void {
  const look = scrollBarLook(scope, faces, "horizontalScrollBar");
  canvas.transform([0, 1, 1, 0, 0, 0], () => drawUpright(canvas, transpose(box), look));
}

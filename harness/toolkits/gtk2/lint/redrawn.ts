import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Gtk2Shot } from "../render/types.ts";
import type { Widget } from "../widgets/widget.ts";
import type { Tools } from "./check.ts";

/** The pixels of a shot when it is drawn on another canvas, or without some widgets. */
export function redrawn(shot: Gtk2Shot, tools: Tools, canvas: Canvas, omitted?: ReadonlySet<Widget>): Promise<Bitmap> {
  const { width, height } = shot;
  shot.redraw(canvas, omitted);
  return tools.rasterize({ svg: canvas.toSvg(shot), width, height });
}

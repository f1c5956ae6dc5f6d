import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { PaintTarget } from "../paint/target.ts";
import type { Gtk3Shot } from "../render/types.ts";
import type { Tools } from "./check.ts";

/** The pixels of a shot as its widgets are now, on another kind of canvas or with its text in other colours. */
export function redrawn(
  shot: Gtk3Shot,
  tools: Tools,
  Kind: typeof Canvas,
  textColor?: PaintTarget["textColor"],
): Promise<Bitmap> {
  const { window, target, width, height } = shot;
  const canvas = new Kind(target.canvas.scale);
  window.draw({ ...target, canvas, textColor });
  return tools.rasterize({ svg: canvas.toSvg(window.size), width, height });
}

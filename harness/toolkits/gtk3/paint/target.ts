import type { Rgba } from "../../../base/color/color.ts";
import type { ImageSource } from "../../../graphics/images/source.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Style } from "../css/style.ts";
import type { IconFinder } from "../icons/finder.ts";

/** Where one shot is drawn, in CSS pixels, and where its images come from. */
export interface PaintTarget {
  readonly canvas: Canvas;
  readonly images: ImageSource;
  readonly icons: IconFinder;
  /** For lint: the colour for a style's text, which is then drawn without its shadows. */
  readonly textColor?: ((style: Style) => Rgba) | undefined;
}

import type { Report } from "../../../base/diagnostics/diagnostic.ts";
import type { Rect } from "../../../base/geometry/rect.ts";
import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import type { ImageSource } from "../../../graphics/images/source.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { State } from "../../../model/state.ts";
import type { PaintCall, PaintFunction } from "../paint/calls.ts";
import type { PaintedWidget } from "../paint/painted-widget.ts";
import type { EngineSyntax } from "../rc/engine-syntax.ts";
import type { Style } from "../style/style.ts";

/** All that an engine has for one paint call. */
export interface DrawContext {
  /** In the picture's coordinates, and already clipped to the window and to the call's `area`. */
  readonly canvas: Canvas;
  readonly style: Style;
  readonly widget: PaintedWidget;
  /** The GdkWindow or pixmap drawn in. GTK's own coordinates are relative to its corner. */
  readonly window: Rect;
  /** Whether that is a pixmap. */
  readonly offscreen: boolean;
  readonly images: ImageSource;
  readonly report: Report;
  /** Starts another call at the style's own engine, as `gtk_paint_*` does from inside an engine. */
  paint(call: PaintCall): void;
  /** Hands a call to the parent engine. */
  inherited(call: PaintCall): void;
  /** Fills `box` with the style's `bg` colour or `bg_pixmap`. */
  background(state: State, box: Rect): void;
}

/** Sizes of -1 are resolved before a call gets here, unless the engine `takesSizesAsGiven`. */
export type Draw<F extends PaintFunction> = (call: PaintCall<F>, context: DrawContext) => void;

export interface Engine extends EngineSyntax {
  /** Draws what this engine does not. The built-in engine is the last parent of all. */
  readonly parent?: Engine;
  readonly draw: { readonly [F in PaintFunction]?: Draw<F> };
  /** For an engine that draws a size of -1 as it is, and not as that of the window. */
  readonly takesSizesAsGiven?: true;
  /** The clip for a call, where the engine does not keep to its `area`. Undefined leaves only the window's. */
  clipOf?(call: PaintCall, widget: PaintedWidget): Rect | undefined;
  /** Dims or brightens an icon that has no picture of its own for the state. */
  iconInState?(icon: Bitmap, state: State, style: Style): Bitmap;
}

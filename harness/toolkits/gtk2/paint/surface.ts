import type { Color } from "../../../base/color/color.ts";
import type { Rect } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { State } from "../../../model/state.ts";
import type { PaintCall } from "./calls.ts";
import type { PaintedWidget } from "./painted-widget.ts";

/** A window is cleared to its widget's `bg` (or `bg_pixmap`) for a state, to a colour, or to its parent's background. */
export type Background = State | Color | "parent";

export type Operation =
  | { readonly widget: PaintedWidget; readonly call: PaintCall }
  /** Drawing that a widget does itself, with no engine. */
  | { readonly area: Rect; readonly draw: (canvas: Canvas) => void }
  /** A pixmap that is drawn into and then copied here. */
  | { readonly area: Rect; readonly offscreen: Surface };

/** A GdkWindow or a pixmap, and what is drawn in it. Its child windows cover all of that, the last one on top. */
export interface Surface {
  readonly rect: Rect;
  readonly widget: PaintedWidget;
  readonly background: Background | undefined;
  readonly operations: Operation[];
  readonly windows: Surface[];
}

export interface RecordedCall {
  readonly widget: PaintedWidget;
  readonly call: PaintCall;
  readonly window: Rect;
  readonly offscreen: boolean;
}

/** Every paint call, in the order drawn. */
export function recordedCalls(surface: Surface, offscreen = false): RecordedCall[] {
  const own = surface.operations.flatMap((operation) => {
    if ("call" in operation) return [{ window: surface.rect, offscreen, ...operation }];
    return "offscreen" in operation ? recordedCalls(operation.offscreen, true) : [];
  });
  return [...own, ...surface.windows.flatMap((window) => recordedCalls(window))];
}

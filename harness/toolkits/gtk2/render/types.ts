import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { KeyRequest } from "../../../model/render.ts";
import type { Shot } from "../../../model/shot.ts";
import type { KeyResult } from "../bindings/lookup.ts";
import type { RecordedCall } from "../paint/surface.ts";
import type { Theme } from "../style/theme.ts";
import type { Widget } from "../widgets/widget.ts";

export interface PressedKey extends KeyRequest {
  readonly result: KeyResult;
}

/** A shot with GTK 2's own objects, which its lint rules and `explain` look at. */
export interface Gtk2Shot extends Shot {
  /** The gtkrc files that styled it, the scene's own rc text included. */
  readonly cascade: Theme;
  /** The window and everything in it, parents first, unmapped widgets too: their sizes can count. */
  readonly widgets: readonly Widget[];
  readonly paints: readonly RecordedCall[];
  readonly keys: readonly PressedKey[];
  /** Draws the window once more, without the paint calls of the `omitted` widgets. */
  redraw(canvas: Canvas, omitted?: ReadonlySet<Widget>): void;
  /** The same scene in another theme, whose images have all been loaded for this one. */
  withTheme(theme: Theme): Gtk2Shot;
}

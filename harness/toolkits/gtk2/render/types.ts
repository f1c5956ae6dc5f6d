import type { Diagnostic } from "../../../base/diagnostics/diagnostic.ts";
import type { Direction } from "../../../base/geometry/direction.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { ResourceSource } from "../../xresources/load.ts";
import type { KeyResult } from "../bindings/lookup.ts";
import type { RecordedCall } from "../paint/surface.ts";
import type { Theme } from "../style/theme.ts";
import type { Widget } from "../widgets/widget.ts";

/** The files that make up a theme. Paths are absolute. */
export interface ThemeSource extends ResourceSource {
  /** A theme of X resources alone has none. */
  readonly gtkrc?: string | undefined;
  /** An application's or a user's files, read over the theme. */
  readonly rc?: readonly string[] | undefined;
  /** A key theme's gtkrc or installed name. */
  readonly keyTheme?: string | undefined;
  readonly dialect?: "gtk1" | "gtk2" | undefined;
  /** Also reads GTK's default files and `GTK2_RC_FILES`, which makes the result depend on the machine. */
  readonly defaultFiles?: boolean | undefined;
}

/** What may differ between shots of one theme and scene. */
export interface Variant {
  /** The default is `ltr`. */
  readonly direction?: Direction | undefined;
  /** The default is 96. */
  readonly dpi?: number | undefined;
  /** Picks files such as `gtkrc.ja_JP`. */
  readonly locale?: string | undefined;
  /** The absolute path of the palette for the qtpixmap engine. */
  readonly qtrc?: string | undefined;
}

/** A widget's id, and a key such as `<Control>a`. */
export interface KeyRequest {
  readonly id: string;
  readonly key: string;
}

/** What the flags of `render` ask for. Each applies only if the scene has that id. */
export interface Extras {
  readonly hover?: readonly string[] | undefined;
  readonly press?: readonly string[] | undefined;
  /** The last one that can take the focus has it. */
  readonly focus?: readonly string[] | undefined;
  /** Looked up, but not drawn. */
  readonly keys?: readonly KeyRequest[] | undefined;
}

export interface PressedKey extends KeyRequest {
  readonly result: KeyResult;
}

export interface Shot {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  /** The theme's and this shot's own. */
  readonly diagnostics: readonly Diagnostic[];
  /** The window and everything in it, parents first, unmapped widgets too: their sizes can count. */
  readonly widgets: readonly Widget[];
  readonly paints: readonly RecordedCall[];
  readonly keys: readonly PressedKey[];
  /** The theme that it was drawn with, the scene's own rc text included. */
  readonly theme: Theme;
  /** Every path that was looked at, found or not. */
  readonly inputs: ReadonlySet<string>;
  /** Draws the window once more, without the paint calls of the `omitted` widgets. */
  redraw(canvas: Canvas, omitted?: ReadonlySet<Widget>): void;
}

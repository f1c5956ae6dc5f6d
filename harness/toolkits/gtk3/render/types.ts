import type { Diagnostic } from "../../../base/diagnostics/diagnostic.ts";
import type { Direction } from "../../../base/geometry/direction.ts";
import type { Styles } from "../css/style.ts";
import type { CssTheme } from "../theme/theme.ts";
import type { Window } from "../widgets/windows/window.ts";

/** The files that make up a theme. Paths are absolute. */
export interface CssSource {
  readonly css: string;
  /** Resource bundles, or libraries that hold one, for `resource://` addresses. */
  readonly resources?: string[] | undefined;
}

/** What may differ between shots of one theme and scene. */
export interface Variant {
  /** The default is `ltr`. */
  readonly direction?: Direction | undefined;
  /** The window is not the active one. */
  readonly backdrop?: boolean | undefined;
  /** Device pixels in a CSS pixel. */
  readonly scale?: number | undefined;
}

/** What the flags of `render` ask for. Each applies only if the scene has that id. */
export interface Extras {
  readonly hover?: readonly string[] | undefined;
  readonly press?: readonly string[] | undefined;
  /** The last one that can take the focus has it. */
  readonly focus?: readonly string[] | undefined;
}

export interface Shot {
  readonly svg: string;
  /** In device pixels. */
  readonly width: number;
  readonly height: number;
  /** The theme's and this shot's own. */
  readonly diagnostics: readonly Diagnostic[];
  readonly window: Window;
  readonly styles: Styles;
  readonly theme: CssTheme;
  /** Every path that was looked at, found or not. */
  readonly inputs: ReadonlySet<string>;
}

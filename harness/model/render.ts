import type { Direction } from "../base/geometry/direction.ts";
import type { Access } from "./access.ts";
import type { LoadedScene } from "./scene.ts";
import type { LoadedTheme, Shot } from "./shot.ts";
import type { FoundSpecimens, IsUsed } from "./specimens.ts";
import type { ThemeSource } from "./theme-source.ts";

/** All that a picture depends on, besides its theme, scene and variant. */
export interface RenderSetup extends Access {
  readonly allow: readonly string[];
  /** Absolute paths of font files, beside the bundled ones. */
  readonly fonts: readonly string[];
  /** An icon theme's absolute path or installed name. */
  readonly iconTheme?: string | undefined;
}

/** What may differ between shots of one theme and scene. */
export interface Variant {
  /** The default is `ltr`. */
  readonly direction?: Direction | undefined;
  /** The default is 96. */
  readonly dpi?: number | undefined;
  /** Picks files such as `gtkrc.ja_JP`. */
  readonly locale?: string | undefined;
  /** The absolute path of Qt's palette, for themes that follow it. */
  readonly qtrc?: string | undefined;
  /** Shows the window as it is while another one is active. */
  readonly backdrop?: boolean | undefined;
  /** Pixels of the picture in a pixel of the theme. The default is 1. */
  readonly scale?: number | undefined;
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

/** Draws scenes as SVG, with no browser. Each method throws an `InputError` for input that cannot be used. */
export interface Renderer<S extends Shot = Shot> {
  /** Reads a theme, unless it is one of the last few that were read. */
  load(theme: ThemeSource, variant: Variant): LoadedTheme;
  render(theme: ThemeSource, scene: LoadedScene, variant: Variant, extras?: Extras): Promise<S>;
  /** For a toolkit with `specimens`: those that show what the scenes leave unused. `render` draws them. */
  findSpecimens?(theme: ThemeSource, variant: Variant, isUsed: IsUsed): Promise<FoundSpecimens>;
}

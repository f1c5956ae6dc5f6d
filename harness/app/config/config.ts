import type { Direction } from "../../base/geometry/direction.ts";
import type { RuleLevel } from "../../model/rule-level.ts";
import type { Tolerance } from "../../model/scene.ts";

/** How a theme is loaded. */
export interface ThemeOptions {
  /** gtkrc files on top of the theme, as an application's or a user's are. */
  readonly rc?: string | readonly string[];
  /** A key theme: its gtkrc, its folder, or the name of an installed one. */
  readonly keyTheme?: string;
  /** The default is `gtk1` for a file at `gtk/gtkrc`, and `gtk2` for any other. */
  readonly dialect?: "gtk1" | "gtk2";
  /** Also read this machine's default gtkrc files and those in `GTK2_RC_FILES`. */
  readonly defaultFiles?: boolean;
  /** An X resource file to go with the gtkrc. */
  readonly xresources?: string;
  /** The name under which Emacs looks its resources up, as its `-name` gives it. The default is `emacs`. */
  readonly programName?: string;
  /** Resources that are read after the file, as Emacs's `-xrm` gives them. */
  readonly xrm?: string | readonly string[];
  /** For GTK 3's `resource://` addresses: `.gresource` files, or libraries that hold one. */
  readonly resources?: string | readonly string[];
}

export interface ThemeConfig extends ThemeOptions {
  /** A gtkrc, a GTK 3 style sheet, an X resource file, a theme's folder, or the name of an installed theme. */
  readonly path: string;
  /** The first part of its shots' names. The default is the name of its folder. */
  readonly name?: string;
}

/** Another way to show every scene. */
export interface VariantConfig {
  /** The default is each of the scene's own directions. */
  readonly direction?: Direction;
  /** The default is 96. */
  readonly dpi?: number;
  /** Such as `ja_JP`: chooses among a theme's `gtkrc.LOCALE` files. */
  readonly locale?: string;
  /** The file with the palette and font for the qtpixmap engine. */
  readonly qtrc?: string;
  /** Shows GTK 3's windows as they are while another one is active. */
  readonly backdrop?: boolean;
  /** Draws GTK 3's scenes for a screen with this many pixels in a CSS pixel. */
  readonly scale?: 1 | 2 | 3 | 4;
}

/** What `themeshot.config.ts` exports. Paths are relative to that file, and theme options here apply to every theme. */
export interface Config extends ThemeOptions {
  /** A shell command that installs the themes into `$THEMESHOT_DEST`, where they are then looked for. */
  readonly build?: string;
  /** Paths, globs or installed names. The default is every theme in the project or its build. */
  readonly themes?: string | readonly (string | ThemeConfig)[];
  /** Folders, files or globs. The default is `scenes/`, or else the gallery that comes with themeshot. */
  readonly scenes?: string | readonly string[];
  /** Adds the gallery to the project's own scenes. False leaves out GTK 3's even where no scene is for GTK 3. */
  readonly gallery?: boolean;
  /** False leaves out the specimens, which show the rules and values that no scene uses. */
  readonly specimens?: boolean;
  /** Shots to take besides the plain ones, by the name that is added to theirs. */
  readonly variants?: Readonly<Record<string, VariantConfig>>;
  /** The default is `baselines`. */
  readonly baselines?: string;
  /** Where results and the report go. The default is `themeshot-results`. */
  readonly out?: string;
  /** Takes only the shots whose name contains one of these texts or matches one of these globs. */
  readonly filter?: string | readonly string[];
  /** Font files to use besides the bundled DejaVu. */
  readonly fonts?: readonly string[];
  /** A freedesktop icon theme: its folder, or the name of an installed one. */
  readonly iconTheme?: string;
  /** A scene's own tolerance wins over this one. */
  readonly tolerance?: Tolerance;
  /** Folders outside the project that themes may read. */
  readonly allow?: readonly string[];
  /** The executable of Chrome, Chromium or Edge. */
  readonly browser?: string;
  /** For hosts that forbid the browser's sandbox. */
  readonly noSandbox?: boolean;
  /** The number of threads that render. The default follows the size of the run and of the machine. */
  readonly workers?: number;
  /** False does all the work on every run. */
  readonly cache?: boolean;
  /** Levels of lint rules, by name. */
  readonly lint?: Readonly<Record<string, RuleLevel>>;
}

/** Gives a config its types: `export default defineConfig({ … })`. */
export function defineConfig(config: Config): Config {
  return config;
}

import type { Diagnostic } from "../base/diagnostics/diagnostic.ts";
import type { Bitmap } from "../graphics/images/bitmap.ts";
import type { Picture } from "../graphics/raster/sheet.ts";
import type { RenderSetup, Variant } from "./render.ts";
import type { LoadedScene } from "./scene.ts";
import type { Shot } from "./shot.ts";
import type { ThemeSource } from "./theme-source.ts";

/** The names of lint rules, each with what it finds. */
export type RuleCatalog = Readonly<Record<string, string>>;

export const LOST_THEME = "lost-theme";
export const STALE_CSS = "stale-css";

/** The rules of no one toolkit. The readers of files and the image decoders report most of them themselves. */
export const COMMON_RULES = {
  "syntax-error": "Text that the grammar does not allow",
  "file-encoding": "A byte-order mark, UTF-16 or old Mac line ends",
  "bad-input": "A file or a scene that cannot be used, or input past a limit",
  "not-loaded": "A theme that styles nothing, or lacks its images",
  [LOST_THEME]: "A theme that has baselines, and that the build no longer gives",
  [STALE_CSS]: "An edit to Sass that the committed CSS lacks",
  "missing-include": "An include that is not found",
  "missing-image": "An image that is not found",
  "missing-icon": "An icon that the icon theme lacks",
  "path-case": "A path in the wrong letter case",
  "corrupt-image": "An image file that cannot be decoded",
  "unknown-image-format": "A file that is no image",
  "git-lfs-pointer": "A Git LFS pointer in place of an image",
  "image-too-large": "An image past the size limit",
  "unsupported-svg": "An SVG image that is drawn without one of its parts",
  "undefined-color": "A named colour that is not defined",
  "unknown-property": "A misspelt style property or setting",
  "misplaced-property": "A style property set on a class that does not have it",
  "negative-size": "A part of a widget that gets a negative size",
  "low-contrast": "Text that can hardly be told from what is behind it",
  "same-state": "A focused, checked, selected or disabled widget that looks like a plain one",
  "invisible-separator": "A separator that cannot be seen",
} as const;

export interface Finding extends Diagnostic {
  /** Of several findings of one rule at one place, only the one with the greatest is shown. */
  readonly gravity?: number;
}

export type FoundSoon = readonly Finding[] | Promise<readonly Finding[]>;

/** What a check may use to draw more with the theme that it judges. */
export interface DrawingTools<S extends Shot = Shot> {
  render(scene: LoadedScene): Promise<S>;
  rasterize(picture: Picture): Promise<Bitmap>;
}

/** A shot with its scene's name. */
export type NamedShot<S extends Shot = Shot> = S & { readonly scene: string };

/** A check of what is drawn: of each scene's shot, or once for the theme. It gets only its own toolkit's shots. */
export interface DrawingCheck<S extends Shot = Shot> {
  readonly rule: string;
  readonly needsBrowser: boolean;
  shot?(shot: NamedShot<S>, tools: DrawingTools<S>): FoundSoon;
  theme?(tools: DrawingTools<S>): FoundSoon;
}

/** A toolkit's lint rules. */
export interface Linter<S extends Shot = Shot> {
  /** Reads the theme's files to their end, whatever errors they have. Throws an `InputError` only if it cannot. */
  checkFiles(theme: ThemeSource, setup: RenderSetup, variant: Variant): FoundSoon;
  drawingChecks(theme: ThemeSource): readonly DrawingCheck<S>[];
}

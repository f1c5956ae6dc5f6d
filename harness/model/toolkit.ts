import type { InputError } from "../base/diagnostics/diagnostic.ts";
import type { Linter, RuleCatalog } from "./lint.ts";
import type { ParityScenes } from "./parity.ts";
import type { Renderer, RenderSetup, Variant } from "./render.ts";
import { type LoadedScene, sceneName } from "./scene.ts";
import type { Shot } from "./shot.ts";
import type { SpecimenSupport } from "./specimens.ts";
import { hasPart, type ThemePart, type ThemeSettings, type ThemeSource } from "./theme-source.ts";

/** How a toolkit recognises its themes. Paths are absolute. */
export interface ThemeFinder {
  /** Its files go with another toolkit's theme, and are a theme of their own only where there is no other. */
  readonly isAddOn?: boolean;
  /** Whether a file's name marks it as one of this toolkit's. */
  isThemeFile(path: string): boolean;
  /** The main file of the theme in a folder, if there is one. */
  fileIn(folder: string): string | undefined;
  /** The files in a theme's folder that are read in place of its main one, such as a dark one. Each is a theme of its own. */
  variantsIn?(folder: string): readonly string[];
  /** The name for a theme's shots. `folderName` is the usual one. */
  nameOf(file: string, folderName: string): string;
  /** Says why a path or an installed theme's name gave no theme. */
  notFound(theme: string, cwd: string): InputError;
  /** This toolkit's part of a theme. Paths in `settings` start from `root`, and its `isFolder` says how the theme was named. */
  partOf(file: string | undefined, settings: ThemeSettings, root: string): ThemePart;
}

/** A folder of the scenes that come with themeshot. Its sub-folders do not count. */
export interface GalleryFolder {
  readonly path: string;
  /** Set for scenes that an earlier release lacked: see `runner/plan/kinds.ts`. */
  readonly kind?: string;
}

/**
 * All that the rest of themeshot knows of GTK 2 or any other toolkit. Every command loads these objects, so each imports
 * its renderer and its linter only when asked for them.
 */
export interface Toolkit<S extends Shot = Shot> {
  /** As results.json gives it. */
  readonly name: string;
  /** What its part of a theme is called, in a `ThemeSource` and in a scene's `needs`. */
  readonly part: string;
  /** Set for a toolkit that an earlier release lacked: see `runner/plan/kinds.ts`. */
  readonly kind?: string;
  /** Set if its themes are style sheets, which may be compiled from Sass. */
  readonly readsCss?: boolean;
  /** Goes before its scenes' names in the names of shots, so that they differ from other toolkits'. */
  readonly scenePrefix?: string;
  /** What a variant can set for it, besides the direction. */
  readonly variantSettings: readonly (keyof Variant)[];
  readonly themes: ThemeFinder;
  readonly gallery: readonly GalleryFolder[];
  /** Set if its renderer finds and draws specimens. */
  readonly specimens?: SpecimenSupport;
  /** Its own lint rules. */
  readonly rules: RuleCatalog;
  /** Whether a scene is meant for it. The first toolkit in the list gets those that no other claims. */
  claims?(scene: LoadedScene): boolean;
  /** Whether it can draw another toolkit's scene, where there is no theme for that one. */
  adopts?(scene: LoadedScene): boolean;
  /** Set if its part of a theme should look like another toolkit's: see `runner/parity/`. */
  parity?(): Promise<ParityScenes>;
  createRenderer(setup: RenderSetup): Promise<Renderer<S>>;
  createLinter(): Promise<Linter<S>>;
}

/** The first is the default. */
export type Toolkits = readonly [Toolkit, ...Toolkit[]];

/** Given a theme that has nothing for the scene's own toolkit, one that it has files for may adopt the scene. */
export function toolkitFor(toolkits: Toolkits, scene: LoadedScene, theme?: ThemeSource): Toolkit {
  const own = toolkits.find((toolkit) => toolkit.claims?.(scene)) ?? toolkits[0];
  if (!theme || hasPart(theme, own.part)) return own;
  return toolkits.find((toolkit) => hasPart(theme, toolkit.part) && toolkit.adopts?.(scene)) ?? own;
}

/** The name of something that a variant sets and that means nothing to a toolkit. */
export function foreignSetting({ variantSettings }: Toolkit, variant: Variant): string | undefined {
  const given = (Object.keys(variant) as (keyof Variant)[]).filter((name) => variant[name] !== undefined);
  return given.find((name) => name !== "direction" && !variantSettings.includes(name));
}

/** What the shots of a scene in `file` are called after their theme's name. */
export function shotSceneName({ scenePrefix = "" }: Toolkit, file: string): string {
  return scenePrefix + sceneName(file);
}

export function toolkitNamed(toolkits: Toolkits, name: string): Toolkit {
  const found = toolkits.find((toolkit) => toolkit.name === name);
  if (!found) throw new Error(`there is no toolkit ${name}`);
  return found;
}

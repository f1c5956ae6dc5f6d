// Finds the main files of themes. What a toolkit's files look like is the toolkit's to say.
import { join, resolve } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import { expandGlob } from "../../base/files/glob.ts";
import { placesOfTheme } from "../../base/files/standard-folders.ts";
import type { Toolkit, Toolkits } from "../../model/toolkit.ts";

/** The main file that one theme has for each toolkit, in the toolkits' order. It has at least one. */
export type MainFiles = ReadonlyMap<Toolkit, string>;

export interface FoundTheme {
  readonly files: MainFiles;
  /** The other themes in its folder. A theme that was named by its file has none. */
  readonly variants: readonly MainFiles[];
}

/** The toolkit whose file this is, going by its name. */
export function ownerOf(path: string, toolkits: Toolkits): Toolkit | undefined {
  return toolkits.findLast(({ themes }) => themes.isThemeFile(path));
}

function filesIn(folder: string, toolkits: readonly Toolkit[]): FoundTheme | undefined {
  const files = new Map<Toolkit, string>();
  for (const toolkit of toolkits) {
    const file = toolkit.themes.fileIn(folder);
    if (file !== undefined) files.set(toolkit, file);
  }
  if (files.size === 0) return undefined;
  const variantsOf = (toolkit: Toolkit): MainFiles[] =>
    (toolkit.themes.variantsIn?.(folder) ?? []).map((file) => new Map([[toolkit, file]]));
  return { files, variants: [...files.keys()].flatMap(variantsOf) };
}

/** The theme that a file is, or that a folder holds. Add-ons in the folder do not count. */
function themeAt(path: string, toolkits: Toolkits): FoundTheme | undefined {
  if (new Files().isFile(path))
    return { files: new Map([[ownerOf(path, toolkits) ?? toolkits[0], path]]), variants: [] };
  const standalone = toolkits.filter(({ themes }) => !themes.isAddOn);
  return filesIn(path, standalone);
}

function addOnIn(folder: string, toolkits: Toolkits): FoundTheme | undefined {
  const addOns = toolkits.filter(({ themes }) => themes.isAddOn);
  return filesIn(folder, addOns);
}

function themesAt(paths: readonly string[], toolkits: Toolkits): FoundTheme[] {
  return paths.flatMap((path) => themeAt(path, toolkits) ?? addOnIn(path, toolkits) ?? []);
}

/** The themes meant by a path, a glob or the name of an installed theme. There is at least one. */
export function namedThemes(theme: string, cwd: string, toolkits: Toolkits): FoundTheme[] {
  const atPlaces = placesOfTheme(theme, cwd).map((place) => themeAt(place, toolkits));
  const direct = atPlaces.find(Boolean) ?? addOnIn(resolve(cwd, theme), toolkits);
  if (direct) return [direct];
  const matches = expandGlob(theme, cwd, false).filter((path) => !new Files().isFile(path) || ownerOf(path, toolkits));
  const found = themesAt(matches, toolkits);
  if (found.length > 0) return found;
  throw (ownerOf(theme, toolkits) ?? toolkits[0]).themes.notFound(theme, cwd);
}

/** The project's own theme, or else each one in its `themes/`. */
export function discoverThemes(root: string, toolkits: Toolkits): FoundTheme[] {
  const files = new Files();
  const own = themeAt(root, toolkits);
  if (own) return [own];
  const children = files.list(join(root, "themes")).map((name) => join(root, "themes", name));
  const found = themesAt(
    children.filter((child) => files.isFolder(child)),
    toolkits,
  );
  if (found.length > 0) return found;
  const addOn = addOnIn(root, toolkits);
  if (addOn) return [addOn];
  if (files.isFolder(join(root, "gtk-3.0"))) throw toolkits[0].themes.notFound(".", root);
  throw new InputError(
    "there is no gtk-2.0/gtkrc and no theme in themes/ here; name one with --theme or in themeshot.config.ts",
  );
}

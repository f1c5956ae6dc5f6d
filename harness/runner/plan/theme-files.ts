// Finds the main files of themes. What a toolkit's files look like is the toolkit's to say.
import { resolve } from "node:path";
import { Files } from "../../base/files/files.ts";
import { expandGlob } from "../../base/files/glob.ts";
import { placesOfTheme, themeFolder } from "../../base/files/standard-folders.ts";
import type { Toolkit, Toolkits } from "../../model/toolkit.ts";

/** The main file that one theme has for each toolkit, in the toolkits' order. It has at least one. */
export type MainFiles = ReadonlyMap<Toolkit, string>;

export interface FoundTheme {
  readonly files: MainFiles;
  /** The other themes in its folder. A theme that was named by its file has none. */
  readonly variants: readonly MainFiles[];
  readonly isFolder?: boolean;
  /** What it goes by, if not the name of its folder. */
  readonly folderName?: string | undefined;
  /** Set if an earlier release did not find it: see `kinds.ts`. */
  readonly kind?: string | undefined;
}

export function folderOf({ files }: FoundTheme): string {
  return themeFolder([...files.values()][0] ?? "");
}

export function isOfNewToolkits({ files }: FoundTheme): boolean {
  return [...files.keys()].every(({ kind }) => kind !== undefined);
}

/** Marks the themes that the first release did not find: all the `deeper` ones, and some `usual`. If it found none, none is new. */
export function withNewKind(usual: readonly FoundTheme[], deeper: readonly FoundTheme[] = []): FoundTheme[] {
  if (usual.every(isOfNewToolkits)) return [...usual, ...deeper];
  const asNew = (theme: FoundTheme): FoundTheme => ({ ...theme, kind: "newly found themes" });
  return [...usual.map((theme) => (isOfNewToolkits(theme) ? asNew(theme) : theme)), ...deeper.map(asNew)];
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
  return { files, variants: [...files.keys()].flatMap(variantsOf), isFolder: true };
}

/** The theme that a file is, or that a folder holds. Add-ons in the folder do not count. */
export function themeAt(path: string, toolkits: Toolkits): FoundTheme | undefined {
  if (new Files().isFile(path))
    return { files: new Map([[ownerOf(path, toolkits) ?? toolkits[0], path]]), variants: [] };
  const standalone = toolkits.filter(({ themes }) => !themes.isAddOn);
  return filesIn(path, standalone);
}

export function addOnIn(folder: string, toolkits: Toolkits): FoundTheme | undefined {
  const addOns = toolkits.filter(({ themes }) => themes.isAddOn);
  return filesIn(folder, addOns);
}

export function themesAt(paths: readonly string[], toolkits: Toolkits): FoundTheme[] {
  return paths.flatMap((path) => {
    const found = themeAt(path, toolkits);
    // A folder that an earlier release took for an add-on's theme stays one.
    return (found && !(found.isFolder && isOfNewToolkits(found)) ? found : filesIn(path, toolkits)) ?? [];
  });
}

/** The themes meant by a path, a glob or the name of an installed theme. There is at least one. */
export function namedThemes(theme: string, cwd: string, toolkits: Toolkits): FoundTheme[] {
  const atPlaces = placesOfTheme(theme, cwd).map((place) => themeAt(place, toolkits));
  const direct = atPlaces.find(Boolean) ?? addOnIn(resolve(cwd, theme), toolkits);
  if (direct) return [direct];
  const matches = expandGlob(theme, cwd, false).filter((path) => !new Files().isFile(path) || ownerOf(path, toolkits));
  const found = themesAt(matches, toolkits);
  if (found.length > 0) return withNewKind(found);
  throw (ownerOf(theme, toolkits) ?? toolkits[0]).themes.notFound(theme, cwd);
}

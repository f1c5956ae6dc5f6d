// Finds the themes that nobody has named: all those in the project, or in its build.
import { readdirSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import { readOrNothing } from "../../base/files/fingerprints.ts";
import { gitList } from "../../base/files/git.ts";
import { byText, isInside, realPath } from "../../base/files/paths.ts";
import { themeFolder } from "../../base/files/standard-folders.ts";
import type { Toolkits } from "../../model/toolkit.ts";
import type { Settings } from "../settings.ts";
import { addOnIn, type FoundTheme, folderOf, isOfNewToolkits, themeAt, themesAt, withNewKind } from "./theme-files.ts";

/** Folders that hold other people's files, test data, or what a build left behind. */
const NO_THEMES_BELOW =
  /^(?:\..*|node_modules|vendor|third[-_]party|subprojects|debian|baselines|(?:__)?(?:tests?|fixtures?)(?:__)?|test[-_]?data|templates?|_?build(?:dir)?|dist)$/i;
const NO_BUILT_THEMES_BELOW = /^(?:\.git|node_modules)$/;
/** Folders whose `gtk-2.0` or `gtk-3.0` holds the makings of a theme, or a piece of one. */
const NOT_A_THEME = /^(?:src|sources?|common|shared|base|overrides?|snippets?)$/i;
const SOURCES = /^(?:src|sources?)$/i;
/** `@BG@`, `%BG%`, `{{bg}}` and `${bg}`. */
const PLACEHOLDER = /([@%])[A-Z][A-Z\d_]+\1|\{\{\s*[\w.]+\s*\}\}|\$\{\w+\}/;
const COMMENT = /^\s*#.*|\/\*[\s\S]*?\*\//gm;
/** Far more than a repository has. It bounds a run that is started in a home folder. */
const MOST_FOLDERS = 20_000;

function subfolders(folder: string, followsLinks: boolean): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    if (entries.some(({ name }) => name === "meson-private")) return [];
    return entries
      .filter((entry) => entry.isDirectory() || (followsLinks && entry.isSymbolicLink()))
      .map(({ name }) => join(folder, name))
      .sort(byText);
  } catch {
    return []; // It is closed to us, or a link to something else than a folder.
  }
}

function isInThemes(folder: string): boolean {
  return /^\.?themes?$/i.test(basename(dirname(folder)));
}

/** The folders under `top` that have a sub-folder such as `gtk-2.0`, the nearest first. */
function themeFolders(top: string, isLeftOut: (folder: string) => boolean, followsLinks: boolean): string[] {
  const [queue, found] = [[top], new Set<string>()];
  const isLoop = (folder: string): boolean => followsLinks && isInside(realPath(dirname(folder)), realPath(folder));
  for (const folder of queue) {
    for (const child of subfolders(folder, followsLinks)) {
      if (themeFolder(join(child, "file")) === folder) found.add(folder);
      if (queue.length < MOST_FOLDERS && !isLeftOut(child) && !isLoop(child)) queue.push(child);
    }
  }
  return [...found].filter((folder) => folder !== top);
}

/** A repository that assembles its themes has files that look like themes, and would draw what nobody installs. */
function isUnfinished({ files, variants }: FoundTheme, folder: string, root: string): boolean {
  const isSource = relative(root, folder)
    .split(sep)
    .some((name) => SOURCES.test(name));
  const isTemplate = (file: string): boolean => PLACEHOLDER.test(String(readOrNothing(file)).replace(COMMENT, ""));
  return (
    (NOT_A_THEME.test(basename(folder)) && !isInThemes(folder)) ||
    (isSource && variants.length > 0) ||
    [...files.values()].some(isTemplate)
  );
}

/** What git ignores is on this machine only. */
function withoutIgnored(themes: readonly FoundTheme[], root: string): FoundTheme[] {
  if (themes.length === 0) return [];
  const fileOf = ({ files }: FoundTheme): string => relative(root, [...files.values()][0] ?? "");
  const input = [".", ...themes.map(fileOf)].join("\0");
  const ignored = new Set(gitList(root, ["check-ignore", "-z", "--stdin"], { input }));
  return themes.filter((theme) => ignored.has(".") || !ignored.has(fileOf(theme)));
}

/** Folders that have one name get those above them too, as far as it takes to tell them apart: `flat-Dark`. */
function toldApart(themes: readonly FoundTheme[], usual: readonly FoundTheme[], top: string): FoundTheme[] {
  const nameAt = (theme: FoundTheme, depth: number): string =>
    (relative(top, folderOf(theme)) || "theme").split(sep).slice(-depth).join("-").replace(/^\.+/, "");
  const isShared = (theme: FoundTheme, depth: number): boolean =>
    [
      ...usual.map((other) => nameAt(other, 1)),
      ...themes.filter((other) => other !== theme).map((other) => nameAt(other, depth)),
    ].some((name) => name.toLowerCase() === nameAt(theme, depth).toLowerCase());
  return themes.map((theme) => {
    let depth = 1;
    while (isShared(theme, depth) && nameAt(theme, depth) !== nameAt(theme, depth + 1)) depth++;
    return { ...theme, folderName: nameAt(theme, depth) };
  });
}

/** The themes in the usual places: the folder's own, or else each one in its `themes/`, or else an add-on. */
function usualThemes(top: string, toolkits: Toolkits): FoundTheme[] {
  const own = themeAt(top, toolkits);
  if (own && !isOfNewToolkits(own)) return [own];
  const found = themesAt(
    subfolders(join(top, "themes"), true).filter((child) => new Files().isFolder(child)),
    toolkits,
  );
  const addOn = found.every(isOfNewToolkits) ? addOnIn(top, toolkits) : undefined;
  // An add-on and a newer toolkit's files in one folder are one theme, under the add-on's name.
  const atTop = own && addOn ? { ...own, files: new Map([...addOn.files, ...own.files]) } : (own ?? addOn);
  return [...(atTop ? [atTop] : []), ...found];
}

function besides(usual: readonly FoundTheme[], folders: readonly string[], toolkits: Toolkits): FoundTheme[] {
  const taken = new Set(usual.map(folderOf));
  const themes = [...new Set(folders)].sort(byText).flatMap((folder) => themeAt(folder, toolkits) ?? []);
  return themes.filter((theme) => !taken.has(folderOf(theme)));
}

/** Every theme in the project, at any depth. There is at least one. */
export function discoverThemes({ root, baselines, out, host: { toolkits } }: Settings): FoundTheme[] {
  const usual = usualThemes(root, toolkits);
  const isLeftOut = (folder: string): boolean =>
    folder === baselines || folder === out || (NO_THEMES_BELOW.test(basename(folder)) && !isInThemes(folder));
  const all = besides(usual, themeFolders(root, isLeftOut, false), toolkits);
  const finished = all.filter((theme) => !isUnfinished(theme, folderOf(theme), root));
  const deeper = toldApart(withoutIgnored(finished, root), usual, root);
  if (usual.length + deeper.length > 0) return withNewKind(usual, deeper);
  throw new InputError(
    "there is no theme here that is ready to use, with a gtk-2.0/gtkrc or a gtk-3.0/gtk.css; name one with --theme or in " +
      'themeshot.config.ts, or, if the project assembles its themes, give the command that installs them as "build"',
  );
}

/** Every theme that a build has installed. It may have none. */
export function discoverBuiltThemes(folder: string, toolkits: Toolkits): FoundTheme[] {
  const usual = usualThemes(folder, toolkits).map((theme) =>
    folderOf(theme) === folder ? { ...theme, folderName: "theme" } : theme,
  );
  const deeper = themeFolders(folder, (each) => NO_BUILT_THEMES_BELOW.test(basename(each)), true);
  return [...usual, ...toldApart(besides(usual, deeper, toolkits), usual, folder)];
}

import { homedir } from "node:os";
import { basename, delimiter, dirname, isAbsolute, join, resolve } from "node:path";

/** The folder in which a theme keeps its files for one version of GTK. */
const VERSION_FOLDER = /^gtk(?:-2\.0(?:-key)?|-3\.\d+)?$/;

/** Where a desktop keeps one kind of data, the user's own folders first. */
export function standardFolders(kind: "themes" | "icons" | "pixmaps"): string[] {
  const { XDG_DATA_HOME, XDG_DATA_DIRS = "" } = process.env;
  const home = XDG_DATA_HOME || join(homedir(), ".local", "share");
  const data = [home, ...XDG_DATA_DIRS.split(delimiter), "/usr/local/share", "/usr/share"].filter(isAbsolute);
  const hidden = kind === "pixmaps" ? [] : [join(homedir(), `.${kind}`)];
  return [...new Set([...hidden, ...data.map((folder) => join(folder, kind))])];
}

/** The folder of the theme that a file belongs to: the one above `gtk-2.0`, or else the file's own. */
export function themeFolder(file: string): string {
  const folder = dirname(file);
  return VERSION_FOLDER.test(basename(folder)) ? dirname(folder) : folder;
}

/** Where a theme that the user names may lie: at that path or, if it is a bare name, among the installed themes. */
export function placesOfTheme(theme: string, cwd: string): string[] {
  const installed = /[/\\]|^\./.test(theme) ? [] : standardFolders("themes").map((folder) => join(folder, theme));
  return [resolve(cwd, theme), ...installed];
}

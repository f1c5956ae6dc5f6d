import { homedir } from "node:os";
import { basename, delimiter, dirname, isAbsolute, join } from "node:path";

/** The folders of a theme that hold a gtkrc, in the order that they are tried. */
export const GTKRC_FOLDERS: readonly string[] = ["gtk-2.0", "gtk", "gtk-2.0-key"];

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
  return GTKRC_FOLDERS.includes(basename(folder)) ? dirname(folder) : folder;
}

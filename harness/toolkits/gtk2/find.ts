import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { didYouMean } from "../../base/diagnostics/suggest.ts";
import { Files } from "../../base/files/files.ts";
import { placesOfTheme, standardFolders, themeFolder } from "../../base/files/standard-folders.ts";
import type { ThemeFinder } from "../../model/toolkit.ts";
import { otherGtkrcs } from "./other-gtkrcs.ts";
import type { Gtk2Source } from "./source.ts";

/** The folders of a theme that hold a gtkrc, in the order that they are tried. */
export const GTKRC_FOLDERS: readonly string[] = ["gtk-2.0", "gtk", "gtk-2.0-key"];

type Gtk2Settings = Omit<Gtk2Source, "gtkrc" | "rc"> & { readonly rc?: string | readonly string[] };

function gtkrcIn(theme: string, folders: readonly string[] = GTKRC_FOLDERS): string | undefined {
  const files = new Files();
  return [...folders, "."].map((folder) => join(theme, folder, "gtkrc")).find((file) => files.isFile(file));
}

function notFound(theme: string, cwd: string, [usual]: readonly string[] = GTKRC_FOLDERS): InputError {
  const files = new Files();
  const folder = placesOfTheme(theme, cwd).find((place) => files.isFolder(place));
  if (!folder) {
    const installed = standardFolders("themes").flatMap((place) => files.list(place));
    return new InputError(
      `"${theme}" is not a gtkrc, a theme's folder or an installed theme${didYouMean(theme, installed)}`,
    );
  }
  const other = usual === GTKRC_FOLDERS[0] ? " and no gtk-3.0/gtk.css" : "";
  return new InputError(`${displayPath(folder) || "this folder"} has no ${usual}/gtkrc${other}`);
}

function refuseStyleSheet(file: string | undefined, from: string): void {
  if (!file?.endsWith(".css")) return;
  throw new InputError(`${displayPath(file, from)} is a style sheet for GTK 3 or later, and not a gtkrc`);
}

/** The gtkrc meant by a path, a theme's folder, or the name of an installed theme. */
export function findGtkrc(theme: string, cwd: string, folders?: readonly string[]): string {
  const gtkrcAt = (path: string): string | undefined => (new Files().isFile(path) ? path : gtkrcIn(path, folders));
  const gtkrc = placesOfTheme(theme, cwd).map(gtkrcAt).find(Boolean);
  if (!gtkrc) throw notFound(theme, cwd, folders);
  refuseStyleSheet(gtkrc, cwd);
  return gtkrc;
}

export function findKeyTheme(theme: string, cwd: string): string {
  return findGtkrc(theme, cwd, ["gtk-2.0-key"]);
}

export const GTKRC_FINDER: ThemeFinder = {
  isThemeFile: (path) => /gtkrc|\.rc$/.test(basename(path)),
  fileIn: gtkrcIn,
  notFound,

  variantsIn(folder) {
    const gtkrc = gtkrcIn(folder);
    return (gtkrc ? otherGtkrcs(gtkrc) : []).filter(({ role }) => role === "variant").map(({ file }) => file);
  },

  nameOf(path, folderName) {
    if (basename(path) === "gtkrc") return folderName;
    const file = basename(path).replace(/^\.+|\.(?:gtk)?rc$/g, "");
    return themeFolder(path) === dirname(path) ? file : `${folderName}-${file}`;
  },

  partOf(file, { rc = [], keyTheme, dialect, defaultFiles }: Gtk2Settings, root) {
    const layers = {
      rc: [rc].flat().map((each) => resolve(root, each)),
      keyTheme: keyTheme ? [findKeyTheme(keyTheme, root)] : [],
    };
    return { file, layers, options: { dialect }, dependsOnMachine: defaultFiles };
  },
};

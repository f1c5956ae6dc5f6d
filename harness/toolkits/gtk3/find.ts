import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import { themeFolder } from "../../base/files/standard-folders.ts";
import type { ThemeFinder } from "../../model/toolkit.ts";
import { findStyleSheets, type StyleSheets } from "./theme/find.ts";

interface Gtk3Settings {
  readonly resources?: string | readonly string[];
  readonly isFolder?: boolean;
}

/** Those of a theme's folder, or of the one version's folder that is named. */
function sheetsIn(folder: string): StyleSheets | undefined {
  const files = new Files();
  if (!/^gtk-3\.\d+$/.test(basename(folder))) return findStyleSheets(folder, files);
  const [css, dark] = ["gtk.css", "gtk-dark.css"]
    .map((name) => join(folder, name))
    .map((path) => (files.isFile(path) ? path : undefined));
  return css === undefined ? undefined : { css, dark };
}

export const STYLE_SHEET_FINDER: ThemeFinder = {
  isThemeFile: (path) => path.endsWith(".css"),
  fileIn: (folder) => sheetsIn(folder)?.css,
  variantsIn: (folder) => [sheetsIn(folder)?.dark ?? []].flat(),
  notFound: (theme) => new InputError(`there is no style sheet at ${theme}`),

  nameOf(path, folderName) {
    const stem = basename(path, ".css");
    if (stem === "gtk") return folderName;
    return themeFolder(path) === dirname(path) ? stem : `${folderName}-${stem}`;
  },

  partOf(file, { resources = [], isFolder }: Gtk3Settings, root) {
    if (file === undefined) return {};
    const layers = { resources: [resources].flat().map((path) => resolve(root, path)) };
    return { file, layers, options: { followsSettings: isFolder } };
  },
};

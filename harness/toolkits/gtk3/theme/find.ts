import { join } from "node:path";
import type { Files } from "../../../base/files/files.ts";

/** The folders that GTK 3.24 looks in, in its order. */
export const VERSION_FOLDERS = [24, 22, 20, 18, 16, 14, 0].map((minor) => `gtk-3.${minor}`);

export interface StyleSheets {
  readonly css: string;
  /** What applications that prefer a dark theme get. GTK looks for it on its own, so it may lie in another folder. */
  readonly dark?: string | undefined;
}

/** The style sheets that GTK takes from a theme's folder, such as `/usr/share/themes/Greybird`. */
export function findStyleSheets(themeFolder: string, files: Files): StyleSheets | undefined {
  const find = (name: string): string | undefined =>
    VERSION_FOLDERS.map((folder) => join(themeFolder, folder, name)).find((path) => files.isFile(path));
  const css = find("gtk.css");
  return css === undefined ? undefined : { css, dark: find("gtk-dark.css") };
}

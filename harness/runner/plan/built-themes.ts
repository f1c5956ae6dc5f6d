import { basename, isAbsolute, relative, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../base/diagnostics/suggest.ts";
import { Files } from "../../base/files/files.ts";
import { expandGlob } from "../../base/files/glob.ts";
import { isInside } from "../../base/files/paths.ts";
import type { Settings } from "../settings.ts";
import { discoverBuiltThemes } from "./discover.ts";
import { type FoundTheme, folderOf, namedThemes, ownerOf, themesAt } from "./theme-files.ts";

/** The themes that a build has installed. An installed or unbuilt theme of the same name never stands in for one. */
export class BuiltThemes {
  readonly #folder: string;
  readonly #settings: Settings;
  readonly #found: readonly FoundTheme[];

  constructor(folder: string, settings: Settings) {
    this.#folder = folder;
    this.#settings = settings;
    this.#found = discoverBuiltThemes(folder, settings.host.toolkits);
  }

  /** There is at least one. */
  all(): FoundTheme[] {
    if (this.#found.length > 0) return [...this.#found];
    const has = new Files().list(this.#folder);
    const what = has.length === 0 ? "which is empty" : `which holds ${has.slice(0, 5).join(", ")}`;
    throw new InputError(`the build left no theme in $THEMESHOT_DEST, ${what}; have the command install there`);
  }

  /** The themes meant by a name, or by a path or a glob in the build's folder. There is at least one. */
  named(theme: string, cwd: string): FoundTheme[] {
    const { toolkits } = this.#settings.host;
    const found = isAbsolute(theme) ? [] : this.#matching(theme);
    if (found.length > 0) return found;
    if (this.#isElsewhere(theme, cwd)) return namedThemes(theme, cwd, toolkits);
    const names = this.all().map((each) => each.folderName ?? basename(folderOf(each)));
    throw new InputError(
      `the build has no theme "${theme}"${didYouMean(theme, names) || `; it has ${names.join(", ")}`}`,
    );
  }

  #matching(theme: string): FoundTheme[] {
    const matches = picomatch(
      [theme, `**/${theme}`].map((glob) => glob.replace(/\/+$/, "")),
      { dot: true },
    );
    const isMeant = (each: FoundTheme): boolean =>
      each.folderName === theme || matches(relative(this.#folder, folderOf(each)).replaceAll(sep, "/"));
    const byName = this.#found.filter(isMeant);
    if (byName.length > 0) return byName;
    const { toolkits } = this.#settings.host;
    const globbed = expandGlob(theme, this.#folder, false).filter(
      (path) => !new Files().isFile(path) || ownerOf(path, toolkits),
    );
    const paths = [resolve(this.#folder, theme), ...globbed].filter((path) => isInside(path, this.#folder));
    return themesAt(paths, toolkits).map((each) => ({
      ...each,
      folderName:
        folderOf(each) === this.#folder
          ? "theme"
          : this.#found.find((other) => folderOf(other) === folderOf(each))?.folderName,
    }));
  }

  /** An add-on's file, a path outside the project, or what a build that installs nothing has made in the project. */
  #isElsewhere(theme: string, cwd: string): boolean {
    const { root, host } = this.#settings;
    const files = new Files();
    const path = resolve(cwd, theme);
    const isThere = files.isFile(path) || files.isFolder(path) || expandGlob(theme, cwd, false).length > 0;
    const isAddOn = ownerOf(theme, host.toolkits)?.themes.isAddOn === true;
    return isThere && (isAddOn || !isInside(path, root) || files.list(this.#folder).length === 0);
  }
}

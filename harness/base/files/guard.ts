import { join, resolve, sep } from "node:path";
import { type ThemePaths, themeFiles } from "../../model/theme-source.ts";
import { defaultRcFiles } from "../../toolkits/gtk2/rc/default-files.ts";
import { InputError, type Position } from "../diagnostics/diagnostic.ts";
import { displayPath } from "../diagnostics/format.ts";
import { Files } from "./files.ts";
import { PACKAGE_ROOT } from "./package.ts";
import { isInside, realPath } from "./paths.ts";
import { standardFolders, themeFolder } from "./standard-folders.ts";

export interface Access {
  /** The project's folder. */
  readonly root: string;
  /** More folders or files that the user has named. */
  readonly allow?: readonly string[] | undefined;
}

/** The kernel's files look regular, and hold such things as the environment of a CI job. */
const KERNEL_FOLDERS = ["/proc", "/sys"];

const BEYOND_THEME =
  'outside the project, the theme and the standard folders; to read it, add its folder to "allow" in the config';

/** Reads only inside the given folders. Asking whether a file exists is allowed, so that reading it can say why not. */
export class GuardedFiles extends Files {
  readonly #folders: readonly string[];
  readonly #beyond: string;

  /** `beyond` describes all other places, to end a refusal with. */
  constructor(folders: readonly string[], beyond: string) {
    super();
    this.#beyond = beyond;
    this.#folders = folders.map((folder) => realPath(resolve(folder)));
  }

  override list(path: string): string[] {
    const names = super.list(path);
    return this.#refusal(path) ? [] : names;
  }

  override read(path: string, from?: Position, limit?: number): Buffer | undefined {
    const refusal = this.isFile(path) ? this.#refusal(path) : undefined;
    if (refusal) throw new InputError(`${displayPath(path)} is not read: ${refusal}`, from);
    return super.read(path, from, limit);
  }

  #refusal(path: string): string | undefined {
    const real = realPath(path);
    const it = real === resolve(path) ? "it lies" : "it is a link to a place";
    if (real.toLowerCase().split(sep).includes(".git")) return `${it} inside .git`;
    if (KERNEL_FOLDERS.some((folder) => isInside(real, folder))) return `${it} among the kernel's files`;
    return this.#folders.some((folder) => isInside(real, folder)) ? undefined : `${it} ${this.#beyond}`;
  }
}

/** The `Files` through which an untrusted theme is read. */
export function guardedFiles(theme: ThemePaths, { root, allow = [] }: Access = { root: process.cwd() }): Files {
  const own = themeFiles(theme).map((file) => themeFolder(resolve(file)));
  // A pull request can turn anything in the project into a link, so a folder there never widens what may be read.
  const outside = own.filter((folder) => !isInside(folder, root));
  const folders = [
    root,
    ...outside,
    ...allow,
    ...(["themes", "icons", "pixmaps"] as const).flatMap(standardFolders),
    join(PACKAGE_ROOT, "scenes"),
    ...(theme.defaultFiles ? defaultRcFiles(process.env).flatMap((file) => [file, `${file}.mine`]) : []),
  ];
  return new GuardedFiles(folders, BEYOND_THEME);
}

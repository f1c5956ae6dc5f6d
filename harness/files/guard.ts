import { homedir } from "node:os";
import { delimiter, join, resolve, sep } from "node:path";
import { InputError, type Position } from "../diagnostics/diagnostic.ts";
import { Files } from "./files.ts";
import { PACKAGE_ROOT } from "./package.ts";
import { isInside, realPath } from "./paths.ts";
import { standardFolders, themeFolder } from "./standard-folders.ts";

/** The files that make up a theme. */
export interface ThemePaths {
  readonly gtkrc: string;
  readonly rc?: string | readonly string[] | undefined;
  readonly keyTheme?: string | undefined;
  readonly defaultFiles?: boolean | undefined;
}

export interface Access {
  /** The project's folder. */
  readonly root: string;
  /** More folders or files that the user has named. */
  readonly allow?: readonly string[] | undefined;
}

/** The kernel's files look regular, and hold such things as the environment of a CI job. */
const KERNEL_FOLDERS = ["/proc", "/sys"];

/** Reads only inside the given folders. Asking whether a file exists is allowed, so that reading it can say why not. */
export class GuardedFiles extends Files {
  readonly #folders: readonly string[];

  constructor(folders: readonly string[]) {
    super();
    this.#folders = folders.map((folder) => realPath(resolve(folder)));
  }

  override list(path: string): string[] {
    const names = super.list(path);
    return this.#refusal(path) ? [] : names;
  }

  override read(path: string, from?: Position, limit?: number): Buffer | undefined {
    const refusal = this.isFile(path) ? this.#refusal(path) : undefined;
    if (refusal) throw new InputError(`${path} is not read: ${refusal}`, from);
    return super.read(path, from, limit);
  }

  #refusal(path: string): string | undefined {
    const real = realPath(path);
    const it = real === resolve(path) ? "it lies" : "it is a link to a place";
    if (real.toLowerCase().split(sep).includes(".git")) return `${it} inside .git`;
    if (KERNEL_FOLDERS.some((folder) => isInside(real, folder))) return `${it} among the kernel's files`;
    if (this.#folders.some((folder) => isInside(real, folder))) return undefined;
    return `${it} outside the project, the theme and the standard folders; to read it, add its folder to "allow" in the config`;
  }
}

function defaultFiles(): string[] {
  const named = (process.env.GTK2_RC_FILES ?? "").split(delimiter).filter(Boolean);
  return ["/etc/gtk-2.0", join(homedir(), ".gtkrc-2.0"), join(homedir(), ".gtkrc-2.0.mine"), ...named];
}

/** The `Files` through which an untrusted theme is read. */
export function guardedFiles(theme: ThemePaths, { root, allow = [] }: Access = { root: process.cwd() }): Files {
  const own = [theme.gtkrc, theme.rc ?? [], theme.keyTheme ?? []].flat().map((file) => themeFolder(resolve(file)));
  // A pull request can turn anything in the project into a link, so a folder there never widens what may be read.
  const outside = own.filter((folder) => !isInside(folder, root));
  return new GuardedFiles([
    root,
    ...outside,
    ...allow,
    ...(["themes", "icons", "pixmaps"] as const).flatMap(standardFolders),
    join(PACKAGE_ROOT, "scenes"),
    ...(theme.defaultFiles ? defaultFiles() : []),
  ]);
}

import { resolve } from "node:path";
import { buildFolderOf } from "../base/files/build-folder.ts";
import type { Files } from "../base/files/files.ts";
import { GuardedFiles } from "../base/files/guard.ts";
import { GALLERY } from "../base/files/package.ts";
import { isInside } from "../base/files/paths.ts";
import { RelocatedFiles, type Relocation } from "../base/files/relocated.ts";
import { standardFolders, themeFolder } from "../base/files/standard-folders.ts";

/** What a theme may read, besides its own folder and the standard ones. */
export interface Access {
  /** The project's folder. */
  readonly root: string;
  /** More folders or files that the user has named. */
  readonly allow?: readonly string[] | undefined;
  /** Set for the theme of an earlier revision, whose files are in a copy. */
  readonly relocation?: Relocation | undefined;
}

const BEYOND_THEME =
  'outside the project, the theme and the standard folders; to read it, add its folder to "allow" in the config';

/** The `Files` through which an untrusted theme is read. `themeFiles` are those that the user named for it. */
export function guardedFiles(themeFiles: readonly string[], { root, allow = [], relocation }: Access): Files {
  // A built theme may read all that was built with it, and no more if its own folder is a link.
  const own = themeFiles.map((file) => buildFolderOf(file) ?? themeFolder(resolve(file)));
  // A pull request can turn anything in the project into a link, so a folder there never widens what may be read.
  const outside = own.filter((folder) => !isInside(folder, root));
  const standard = (["themes", "icons", "pixmaps"] as const).flatMap(standardFolders);
  const guarded = new GuardedFiles([root, ...outside, ...allow, ...standard, GALLERY], BEYOND_THEME);
  return relocation ? new RelocatedFiles(guarded, relocation) : guarded;
}

import { join, parse, relative } from "node:path";
import type { Build } from "../../analysis/sources/built-files.ts";
import { buildFolderOf } from "../../base/files/build-folder.ts";
import { isInside, realPath } from "../../base/files/paths.ts";

/** The repository or one of its submodules, as it was copied. */
export interface Checkout {
  /** Its real path in the work tree. */
  readonly top: string;
  readonly copy: string;
  /** What git needs in its environment to see the revision's files as the index. */
  readonly env: NodeJS.ProcessEnv;
  /** The files that Git LFS holds, from `top`. The copy has only pointers to them, until they are fetched. */
  readonly inLfs: readonly string[];
}

/** The files of a git revision, in a temporary folder. It is plain data, so it can go to another thread. */
export interface Revision {
  /** The top of the work tree, by each path that leads to it. The last is its real path. */
  readonly tops: readonly string[];
  /** Stands for the root of the file system, so that a relative path which leaves the copy still says where it leads. */
  readonly mirror: string;
  /** Where the work tree's real path leads under `mirror`. */
  readonly copy: string;
  readonly checkouts: readonly Checkout[];
  /** What git ignores is in no revision. The copy has links to these files and folders of the work tree. */
  readonly ignored: readonly string[];
  /** Folders that are read as they are today, since they are no part of a theme: those of the scenes. */
  readonly kept: readonly string[];
  /** The folder of today's build, and the revision's own build. */
  readonly builds?: { readonly today: string; readonly earlier: Build } | undefined;
}

/** Links lead on to links, and may do so in a circle. */
const MOST_STEPS = 8;

/** The same path in the revision's copy or build. One outside the repository stays as it is. */
export function atRevision({ tops, mirror, copy, builds }: Revision, path: string): string {
  if (builds && isInside(path, builds.today)) return join(builds.earlier.folder, relative(builds.today, path));
  if (isInside(path, mirror) || buildFolderOf(path)) return path;
  const top = tops.find((folder) => isInside(path, folder));
  return top === undefined ? path : join(copy, relative(top, path));
}

/** Whether the path leads to a file that the copy has only borrowed. */
export function isIgnored({ ignored }: Revision, path: string): boolean {
  const real = realPath(path);
  return ignored.some((each) => isInside(real, each));
}

/** Where the revision's theme finds what it asks for at `path`, even if that is absolute or leads through links. */
export function locate(revision: Revision, path: string): string {
  const { mirror, copy, tops, kept } = revision;
  if (kept.some((folder) => isInside(path, folder)) && !isInside(path, mirror)) return path;
  const isBesideCopy = isInside(path, mirror) && !isInside(path, copy);
  let found = atRevision(revision, isBesideCopy ? join(parse(tops[0] ?? "").root, relative(mirror, path)) : path);
  for (let step = 0; step < MOST_STEPS && !isIgnored(revision, found); step++) {
    const real = realPath(found);
    const moved = atRevision(revision, real);
    if (moved === real) break;
    found = moved;
  }
  return found;
}

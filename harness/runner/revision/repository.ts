import { join, relative, resolve } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { git } from "../../base/files/git.ts";
import { realPath } from "../../base/files/paths.ts";

export interface Repository {
  /** The top of the work tree, by each path that leads to it. The last is its real path. */
  readonly tops: readonly string[];
  /** What git needs in its environment to find it. */
  readonly env: NodeJS.ProcessEnv;
}

/** A hook's `GIT_DIR` makes git take any folder for the top, so it counts only for a work tree with no `.git`. */
function environments(): NodeJS.ProcessEnv[] {
  const { GIT_DIR, GIT_WORK_TREE = "." } = process.env;
  return GIT_DIR ? [{}, { GIT_DIR: resolve(GIT_DIR), GIT_WORK_TREE: resolve(GIT_WORK_TREE) }] : [{}];
}

/** The repository that the first of `folders` lies in, or else the next. */
export function findRepository(folders: readonly string[]): Repository {
  let complaint: Error | undefined;
  for (const folder of folders) {
    for (const env of environments()) {
      const top = git(folder, ["rev-parse", "--show-toplevel"], { env });
      if (top instanceof Error) {
        if ("code" in top) throw new InputError(`--against needs git, which did not start: ${top.message}`);
        complaint ??= top;
        continue;
      }
      const asNamed = join(folder, relative(realPath(folder), top));
      return { tops: realPath(asNamed) === realPath(top) ? [asNamed, realPath(top)] : [realPath(top)], env };
    }
  }
  const where = displayPath(folders[0] ?? "") || "this folder";
  throw new InputError(`--against needs a git repository, and git says of ${where}: ${complaint}`);
}

/** The id of the commit, or else of the tree, that `ref` names. */
export function findObject({ tops: [top = ""], env }: Repository, ref: string): string {
  for (const type of ref.startsWith("-") ? [] : ["commit", "tree"]) {
    const id = git(top, ["rev-parse", "--verify", "--quiet", `${ref}^{${type}}`], { env });
    if (!(id instanceof Error)) return id;
  }
  throw new InputError(`git knows no revision "${ref}"; a shallow clone, as in CI, has to fetch it first`);
}

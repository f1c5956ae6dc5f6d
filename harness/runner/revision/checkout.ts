import { spawnSync } from "node:child_process";
import { join, relative, sep } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { isInside, realPath } from "../../base/files/paths.ts";
import { scratchFolder } from "../../base/files/scratch.ts";

/** The files of a git revision, in a temporary folder. */
export interface Revision {
  /** The top of the work tree, by each path that leads to it. */
  readonly tops: readonly string[];
  readonly copy: string;
}

function git(cwd: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): string | Error {
  const { error, status, stdout, stderr } = spawnSync("git", args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
  });
  if (error) throw new InputError(`--against needs git, which did not start: ${error.message}`);
  return status === 0 ? stdout.replace(/\n$/, "") : new Error(stderr.trim().split("\n")[0]);
}

function topsOf(folders: readonly string[]): string[] {
  const answers = folders.map((folder) => ({ folder, top: git(folder, ["rev-parse", "--show-toplevel"]) }));
  for (const { folder, top } of answers) {
    if (top instanceof Error) continue;
    const asNamed = join(folder, relative(realPath(folder), top));
    return realPath(asNamed) === realPath(top) ? [asNamed, realPath(top)] : [realPath(top)];
  }
  throw new InputError(
    `--against needs a git repository, and git says of ${displayPath(folders[0] ?? "") || "this folder"}: ${answers[0]?.top}`,
  );
}

/** The same path in the revision's copy. One outside the repository stays as it is. */
export function atRevision({ tops, copy }: Revision, path: string): string {
  const top = tops.find((folder) => isInside(path, folder));
  return top === undefined ? path : join(copy, relative(top, path));
}

/**
 * Copies a revision of the repository that the first of `folders` lies in. It goes through an index of its own, so
 * neither the work tree nor the repository changes, and filters such as Git LFS still apply.
 */
export function checkOut(ref: string, folders: readonly string[]): { revision: Revision; remove(): void } {
  const tops = topsOf(folders);
  const [top = ""] = tops;
  const tree = ref.startsWith("-") ? new Error() : git(top, ["rev-parse", "--verify", "--quiet", `${ref}^{tree}`]);
  if (tree instanceof Error) {
    throw new InputError(`git knows no revision "${ref}"; a shallow clone, as in CI, has to fetch it first`);
  }
  const { path: scratch, remove } = scratchFolder("revision");
  const copy = join(scratch, "tree");
  const plain = ["core.sparseCheckout", "core.splitIndex", "core.fsmonitor"].flatMap((key) => ["-c", `${key}=false`]);
  for (const step of [
    ["read-tree", tree],
    ["checkout-index", "--all", `--prefix=${copy}${sep}`],
  ]) {
    const outcome = git(top, [...plain, ...step], { GIT_INDEX_FILE: join(scratch, "index") });
    if (!(outcome instanceof Error)) continue;
    remove();
    throw new InputError(`git cannot copy the revision "${ref}": ${outcome.message}`);
  }
  return { revision: { tops, copy }, remove };
}

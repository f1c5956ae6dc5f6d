import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { gitList } from "./git.ts";
import { isInside } from "./paths.ts";

/** The files that a build may be made from. Paths are absolute, and a tracked file may have been deleted. */
export interface ProjectFiles {
  readonly tracked: readonly string[];
  /** Those that git neither tracks nor ignores. Without git, all are here. */
  readonly untracked: readonly string[];
}

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return [join(folder, entry.name)];
    return entry.name.startsWith(".") || entry.name === "node_modules" ? [] : filesUnder(join(folder, entry.name));
  });
}

/** The files of the repository that `root` lies in, or else those under `root`, less those in the folders `without`. */
export function projectFiles(root: string, without: readonly string[]): ProjectFiles {
  const listed = (...flags: string[]): string[] =>
    gitList(root, ["ls-files", "-z", ...flags, "--", ":/"]).map((name) => resolve(root, name));
  const isWanted = (file: string): boolean =>
    !/[/\\]node_modules[/\\]/.test(file.slice(root.length)) &&
    !without.some((folder) => isInside(file, folder) && !isInside(root, folder));
  const [tracked, untracked] = [listed("--recurse-submodules"), listed("--others", "--exclude-standard")];
  const isKnownToGit = [...tracked, ...untracked].some((file) => isInside(file, root));
  if (!isKnownToGit) return { tracked: [], untracked: filesUnder(root).filter(isWanted) };
  return { tracked: tracked.filter(isWanted), untracked: untracked.filter(isWanted) };
}

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** The top of the git work tree that holds an absolute path, if there is one. */
export function repositoryRoot(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryRoot(dirname(folder));
}

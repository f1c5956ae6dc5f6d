import { resolve } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";

/** The absolute paths that a glob matches, sorted. None if `pattern` is no glob. */
export function expandGlob(pattern: string, cwd: string, onlyFiles: boolean): string[] {
  if (!isDynamicPattern(pattern)) return [];
  return globSync(pattern, { cwd, absolute: true, onlyFiles, expandDirectories: false, ignore: ["**/node_modules/**"] })
    .map((path) => resolve(path))
    .sort();
}

import { resolve, sep } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";

/** In a glob a backslash is an escape, but on Windows users write it between folders. */
export function withSlashes(glob: string, separator: string = sep): string {
  return glob.replaceAll(separator, "/");
}

/** The absolute paths that a glob matches, sorted. None if `glob` is no glob. */
export function expandGlob(glob: string, cwd: string, onlyFiles: boolean): string[] {
  const pattern = withSlashes(glob);
  if (!isDynamicPattern(pattern)) return [];
  return globSync(pattern, { cwd, absolute: true, onlyFiles, expandDirectories: false, ignore: ["**/node_modules/**"] })
    .map((path) => resolve(path))
    .sort();
}

import { isAbsolute, join, relative } from "node:path";
import { remember } from "../../base/cache/remember.ts";
import { buildFolderOf } from "../../base/files/build-folder.ts";
import { isInside, realPath } from "../../base/files/paths.ts";
import type { Mapping } from "../../model/source-map.ts";

/** Follows links, so that a file which several themes share has one name. A link out of the project keeps its own. */
export function linkMapping(root: string): Mapping {
  const known = new Map<string, string>();
  const follow = (path: string): string => {
    const [real, realRoot] = [realPath(path), realPath(root)];
    if (isInside(real, realRoot)) return join(root, relative(realRoot, real));
    return isInside(path, root) && !buildFolderOf(path) ? path : real;
  };
  const file = (path: string): string => (isAbsolute(path) ? remember(known, path, () => follow(path)) : path);
  return { file, position: (at) => ({ ...at, file: file(at.file) }) };
}

import { realpathSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";

/** Whether `path` is `folder` or lies under it. Both are absolute and normalized; links are not followed. */
export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** The path with every link resolved, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** Orders by code units, which no locale can change. */
export function byText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

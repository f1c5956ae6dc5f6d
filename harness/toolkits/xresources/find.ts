import { basename, join } from "node:path";
import { Files } from "../../base/files/files.ts";

const SUFFIX = /(?:^|\.)X(?:resources|defaults)$|\.ad$/i;

export function isResourceFile(path: string): boolean {
  return SUFFIX.test(basename(path));
}

/** The file's name without what marks it as a resource file. It is empty for `.Xresources`. */
export function resourceStem(path: string): string {
  return basename(path).replace(SUFFIX, "").replace(/^\.+/, "");
}

/** The resource file at a path, or in the folder there: the one called `.Xresources` or the like, or else the only one. */
export function resourceFileAt(path: string): string | undefined {
  const files = new Files();
  if (files.isFile(path)) return isResourceFile(path) ? path : undefined;
  const found = files.list(path).filter((name) => isResourceFile(name) && files.isFile(join(path, name)));
  const name = found.findLast((each) => resourceStem(each) === "") ?? (found.length === 1 ? found[0] : undefined);
  return name && join(path, name);
}

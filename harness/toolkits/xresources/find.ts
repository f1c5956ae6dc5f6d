import { basename, join, resolve } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import type { ThemeFinder } from "../../model/toolkit.ts";
import type { ResourceSource } from "./source.ts";

const SUFFIX = /(?:^|\.)X(?:resources|defaults)$|\.ad$/i;

export function isResourceFile(path: string): boolean {
  return SUFFIX.test(basename(path));
}

/** The file's name without what marks it as a resource file. It is empty for `.Xresources`. */
function resourceStem(path: string): string {
  return basename(path).replace(SUFFIX, "").replace(/^\.+/, "");
}

/** The resource file in a folder: the one called `.Xresources` or the like, or else the only one. */
function resourceFileIn(path: string): string | undefined {
  const files = new Files();
  const found = files.list(path).filter((name) => isResourceFile(name) && files.isFile(join(path, name)));
  const name = found.findLast((each) => resourceStem(each) === "") ?? (found.length === 1 ? found[0] : undefined);
  return name && join(path, name);
}

interface ResourceSettings extends Omit<ResourceSource, "xrm"> {
  readonly xrm?: string | readonly string[];
}

export const RESOURCE_FINDER: ThemeFinder = {
  isAddOn: true,
  isThemeFile: isResourceFile,
  fileIn: resourceFileIn,
  nameOf: (file, folderName) => resourceStem(file) || folderName,
  notFound: (theme) => new InputError(`there is no resource file at ${theme}`),

  partOf(own, { xresources, programName, xrm = [] }: ResourceSettings, root) {
    const file = own ?? (xresources ? resolve(root, xresources) : undefined);
    return { file, options: { programName, xrm: [xrm].flat() } };
  },
};

// Finds the file that an `@import`, `@use` or `@forward` means, without knowing the build's load paths.
import { basename, dirname, join, sep } from "node:path";
import type { SassFiles } from "./files.ts";
import { PLACEHOLDER } from "./find.ts";

/** A template counts last, for a file that the build made from it and did not keep. */
function filesFor(path: string): string[] {
  const named = /\.s?css(?:\.in)?$/.test(path) ? [path] : [`${path}.scss`, `${path}.css`, join(path, "index.scss")];
  const files = named.flatMap((file) => [file, join(dirname(file), `_${basename(file)}`)]);
  return [...files, ...files.map((file) => `${file}.in`)];
}

export function fileAt(path: string, files: SassFiles): string | undefined {
  return filesFor(path).find((file) => files.read(file));
}

function sharedFolders(a: string, b: string): number {
  const others = b.split(sep);
  return a.split(sep).findIndex((name, index) => name !== others[index]);
}

/**
 * For an address that leads nowhere from its own file, the nearest file whose path ends as it does. So it is with a load path,
 * and with a folder that the build fills in, as in `@srcdir@/../colors`.
 */
export function searchFor(address: string, from: string, files: SassFiles): string | undefined {
  const names = address.split("/");
  const known = names.slice(names.findLastIndex((name) => name === ".." || PLACEHOLDER.test(name)) + 1);
  const endings = filesFor(join(sep, ...known));
  const merit = (path: string): number => sharedFolders(path, from) - path.split(sep).length / 100;
  return files.paths
    .filter((path) => path !== from && endings.some((ending) => path.endsWith(ending)))
    .sort((a, b) => merit(b) - merit(a))[0];
}

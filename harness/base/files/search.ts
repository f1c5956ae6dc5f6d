import { dirname, isAbsolute, join } from "node:path";
import type { Files } from "./files.ts";
import { realPath } from "./paths.ts";

/** No system opens a longer path. */
const LONGEST_PATH = 4096;
const CASE_BLIND = process.platform === "darwin" || process.platform === "win32";

/** Like `join`, except that `..` leaves the folder that a link leads to, as it does when GTK opens the path. */
function descend(folder: string, name: string): string {
  if (!name.includes("..")) return join(folder, name);
  return name.split("/").reduce((path, part) => {
    if (part !== "..") return join(path, part);
    const real = dirname(realPath(path));
    return realPath(dirname(path)) === real ? dirname(path) : real;
  }, folder);
}

/** `name` as it is spelt on disk, if letter case is ignored. */
function spellingIn(files: Files, folder: string, name: string): string | undefined {
  const parts: string[] = [];
  for (const part of name.split("/")) {
    const entries = /^\.{0,2}$/.test(part) ? [part] : files.list(descend(folder, parts.join("/")));
    const found = entries.includes(part) ? part : entries.find((entry) => entry.toLowerCase() === part.toLowerCase());
    if (found === undefined) return undefined;
    parts.push(found);
  }
  return parts.join("/");
}

/** The first of `folders` that holds the file. Letter case counts on every system. */
export function findFile(files: Files, folders: readonly string[], name: string): string | undefined {
  if (name.length > LONGEST_PATH) return undefined;
  for (const folder of folders) {
    const path = descend(folder, name);
    if (files.isFile(path) && (!CASE_BLIND || spellingIn(files, folder, name) === name)) return path;
  }
  return undefined;
}

/** For a file that is not found: the name that would find it, when only letter case differs. */
export function otherSpelling(files: Files, folders: readonly string[], name: string): string | undefined {
  if (isAbsolute(name) || name.length > LONGEST_PATH) return undefined;
  return folders
    .map((folder) => spellingIn(files, folder, name))
    .find((found) => found !== undefined && found !== name);
}

// Files that git ignores, such as rendered images, are in no revision. Without them a clean tree would differ from itself.
import { lstatSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { counted } from "../../base/diagnostics/counted.ts";
import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { Files } from "../../base/files/files.ts";
import { git, gitList } from "../../base/files/git.ts";
import { isInside, realPath } from "../../base/files/paths.ts";
import { type Checkout, isIgnored, type Revision } from "./revision.ts";

const IMAGE = /\.(?:png|svgz?|xpm|xbm|jpe?g|gif|bmp|ico)$/i;

function lend(path: string, link: string): string[] {
  try {
    const there = lstatSync(link, { throwIfNoEntry: false });
    if (there?.isDirectory()) return new Files().list(path).flatMap((name) => lend(join(path, name), join(link, name)));
    if (there) return [];
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(path, link);
    return [path];
  } catch {
    return []; // The revision has a file where today has a folder.
  }
}

/** Links to each ignored file or folder that the copy lacks, and returns their paths in the work tree. */
export function lendIgnored({ top, copy, env }: Checkout): string[] {
  const args = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
  const names = gitList(top, args, { env: { ...env, GIT_INDEX_FILE: undefined } });
  return names.flatMap((name) =>
    isInside(copy, resolve(top, name)) ? [] : lend(resolve(top, name), resolve(copy, name)),
  );
}

function isUnchanged({ top, env }: Checkout): boolean {
  return !(git(top, ["diff", "--quiet"], { env }) instanceof Error);
}

/**
 * Says which of the themes' inputs were compared with themselves. For more than images that is an error, as soon as
 * anything has changed that they could be made from.
 */
export function notCompared(revision: Revision, inputs: Iterable<string>): Diagnostic[] {
  const isThemeFile = (path: string): boolean =>
    new Files().isFile(path) &&
    !/[/\\]node_modules[/\\]/.test(path) &&
    !revision.kept.some((folder) => isInside(path, folder));
  const files = [
    ...new Set([...inputs].filter((path) => isIgnored(revision, path) && isThemeFile(path)).map(realPath)),
  ].sort();
  const text = files.find((file) => !IMAGE.test(file));
  const example = text ?? files[0];
  if (example === undefined) return [];
  const what = `${counted(files.length, "file")} that git ignores, such as ${displayPath(example)}`;
  return [
    {
      rule: "not-compared",
      severity: text !== undefined && !revision.checkouts.every(isUnchanged) ? "error" : "warning",
      message: `--against cannot see changes in ${what}; give the command that makes them as "build"`,
    },
  ];
}

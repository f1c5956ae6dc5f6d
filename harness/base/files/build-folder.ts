// The user's build installs into a temporary folder, which has another path on every run. Nothing that themeshot shows or
// stores may hold that path. It can be told by its shape, so that no code has to be handed it.
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { realPath } from "./paths.ts";

/** What stands for a build's folder in messages, snapshots and the cache. */
export const BUILD = "<build>";

/** The `purpose` of the scratch folder around a build's folder, and the latter's name in it. */
export const BUILD_SCRATCH = "build";
export const BUILD_DEST = "dest";

const MARK = `themeshot-${BUILD_SCRATCH}-`;
let shape: string | undefined;

/** The source of a regular expression that matches this path, with either kind of slash. */
function pathPattern(path: string): string {
  return path.replace(/[$()*+.?[\]^{|}]/g, "\\$&").replace(/[/\\]/g, "(?:/|\\\\{1,2})");
}

function buildFolderPattern(): string {
  shape ??= `${pathPattern(join(realPath(tmpdir()), MARK))}\\w{6}${pathPattern(sep + BUILD_DEST)}`;
  return shape;
}

/** The build's folder that a path lies in, if it lies in one. */
export function buildFolderOf(path: string): string | undefined {
  return path.includes(MARK) ? new RegExp(`^${buildFolderPattern()}`).exec(path)?.[0] : undefined;
}

/** The text around each build's folder that it names, with those folders at the odd indexes. */
export function splitAtBuildFolders(text: string): string[] {
  return text.includes(MARK) ? text.split(new RegExp(`(${buildFolderPattern()})`)) : [text];
}

/** The text with `<build>` wherever it names a build's folder. */
export function withoutBuildFolder(text: string): string {
  return text.includes(MARK) ? text.replace(new RegExp(buildFolderPattern(), "g"), BUILD) : text;
}

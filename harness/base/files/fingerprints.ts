import { lstatSync, type Stats, statSync } from "node:fs";
import { dirname } from "node:path";
import { remember } from "../cache/remember.ts";
import { buildFolderOf, withoutBuildFolder } from "./build-folder.ts";
import { Files } from "./files.ts";
import { hashOf } from "./hash.ts";
import { realPath } from "./paths.ts";

/** How far a file's time stamp may lag behind the clock: a kernel tick, or two seconds where it has no fractions. */
const LAG_MS = { fine: 20, coarse: 2000 };

/** A file that is too large or closed to us gets its message from whoever needs it. */
export function readOrNothing(path: string): Buffer | undefined {
  try {
    return new Files().read(path);
  } catch {
    return undefined;
  }
}

/** A built file may name the folder that it was built into. */
function contentOf(path: string): Buffer | string {
  const bytes = readOrNothing(path) ?? "\0unreadable";
  return buildFolderOf(path) ? withoutBuildFolder(bytes.toString("latin1")) : bytes;
}

/** Where a file really lies counts too, since that decides whether a theme may read it. */
function fingerprint(path: string): string {
  const files = new Files();
  const place = (): string => withoutBuildFolder(realPath(path));
  if (files.isFile(path)) return hashOf("file", place(), "\0", contentOf(path));
  return files.isFolder(path) ? hashOf("folder", place(), "\0", files.list(path).join("\0")) : "";
}

/** The stamps that any change to `path` would renew. Removing a file renews its folder's. */
function stampsOf(path: string): Stats[] {
  try {
    const link = lstatSync(path, { throwIfNoEntry: false });
    if (link) return link.isSymbolicLink() ? [link, statSync(path)] : [link];
  } catch {
    // A dangling link, or a file where the path needs a folder.
  }
  return dirname(path) === path ? [] : stampsOf(dirname(path));
}

/** What is at each path, by content and never by time stamp. Each is looked at once in a run. */
export class Fingerprints {
  readonly #known = new Map<string, string>();
  readonly #started = Date.now();

  of(path: string): string {
    return remember(this.#known, path, () => fingerprint(path));
  }

  /** Whether the path is untouched since the run began. If not, the run may have read something else than `of` did. */
  isSettled(path: string): boolean {
    // Nothing writes to a finished build, but its links may lead to the project's files.
    const live = buildFolderOf(path) ? realPath(path) : path;
    if (buildFolderOf(live)) return true;
    return stampsOf(live).every(({ ctimeMs }) => ctimeMs < this.#started - LAG_MS[ctimeMs % 1000 ? "fine" : "coarse"]);
  }
}

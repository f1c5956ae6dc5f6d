import { accessSync, constants, lstatSync, mkdirSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { FatalError } from "../diagnostics/fatal.ts";

/** What is kept there gets executed or believed, so a folder that another user could have prepared will not do. */
function claim(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    const { uid } = lstatSync(folder);
    return uid === (process.getuid?.() ?? uid);
  } catch {
    return false;
  }
}

/** The user's own folder for what themeshot can make again. It lies outside the project, where no commit can plant files. */
export function cacheFolder(): string {
  const { THEMESHOT_CACHE, XDG_CACHE_HOME } = process.env;
  const candidates = THEMESHOT_CACHE
    ? [THEMESHOT_CACHE]
    : [
        join(XDG_CACHE_HOME || join(homedir(), ".cache"), "themeshot"),
        join(tmpdir(), `themeshot-${process.getuid?.() ?? "cache"}`),
      ];
  const folder = candidates.find(claim);
  if (folder) return folder;
  throw new FatalError(`cannot write to ${candidates.join(" or ")}; set THEMESHOT_CACHE to a folder of your own`);
}

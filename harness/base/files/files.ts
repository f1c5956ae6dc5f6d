import { readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { InputError, type Position } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "./limits.ts";

function stat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined; // A loop of links, or a file where the path needs a folder: nothing is there.
  }
}

/** The one way in for everything that a theme or a scene names. All paths are absolute. */
export class Files {
  /** Every path that was looked at, the missing ones too: all that a result can depend on. */
  readonly touched = new Set<string>();

  isFile(path: string): boolean {
    this.touched.add(path);
    return stat(path)?.isFile() ?? false;
  }

  isFolder(path: string): boolean {
    this.touched.add(path);
    return stat(path)?.isDirectory() ?? false;
  }

  /** The names in a folder, sorted; none when it is missing. */
  list(path: string): string[] {
    return this.isFolder(path) ? readdirSync(path).sort() : [];
  }

  /** The bytes of a regular file, or undefined when there is none. `from` is the line that named it. */
  read(path: string, from?: Position, limit: number = LIMITS.fileBytes): Buffer | undefined {
    this.touched.add(path);
    const found = stat(path);
    if (!found?.isFile()) return undefined;
    if (found.size > limit) throw new InputError(`${path} has ${found.size} bytes; the limit is ${limit}`, from);
    return readFileSync(path);
  }
}

import { type Dirent, lstatSync, readdirSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import type { Files } from "../../base/files/files.ts";
import { GuardedFiles } from "../../base/files/guard.ts";
import { isInside, realPath } from "../../base/files/paths.ts";
import { type FileContent, isAbandoned, removeFile, writeAtomically } from "../../base/files/write.ts";

/** `THEME/SCENE`, where neither part can lead to another folder or to a hidden file. */
export const SHOT_NAME: RegExp = /^[^./\\\p{Cc}][^/\\\p{Cc}]*\/[^./\\\p{Cc}][^/\\\p{Cc}]*$/u;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function areOneFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => lstatSync(path, { bigint: true, throwIfNoEntry: false }));
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds other files.
  }
}

/**
 * Files named `THEME/SCENE` plus an ending. The folder may come from a pull request or an artifact, so no name and no
 * link in it leads anywhere else.
 */
export class ShotFolder {
  readonly path: string;
  #files: Files | undefined;

  constructor(path: string) {
    this.path = path;
  }

  pathOf(name: string, ending: string): string {
    if (!SHOT_NAME.test(name)) throw new InputError(`${JSON.stringify(name)} is not the name of a shot`);
    return join(this.path, name + ending);
  }

  read(name: string, ending: string): Buffer | undefined {
    this.#files ??= new GuardedFiles([this.path], `outside ${displayPath(this.path)}`);
    this.#files.touched.clear(); // Nobody asks, and the set would grow with every shot.
    return this.#files.read(this.pathOf(name, ending));
  }

  /** Writes the files in the order given. */
  write(name: string, contents: Readonly<Record<string, FileContent[1]>>): void {
    const stem = this.#writable(name);
    writeAtomically(...Object.entries(contents).map(([ending, content]): FileContent => [stem + ending, content]));
  }

  remove(name: string, endings: readonly string[]): void {
    const stem = this.#writable(name);
    for (const ending of endings) removeFile(stem + ending);
    removeIfEmpty(dirname(stem));
  }

  isSameFile(name: string, other: string, ending: string): boolean {
    return areOneFile(this.pathOf(name, ending), this.pathOf(other, ending));
  }

  /** Gives a shot's files and their folder a name that the file system takes for the same. */
  respell(name: string, spelling: string, endings: readonly string[]): void {
    const [from, to] = [this.#writable(name), this.#writable(spelling)];
    const pairs = [[dirname(from), dirname(to)] as const, ...endings.map((end) => [from + end, to + end] as const)];
    for (const [old, fresh] of pairs) if (areOneFile(old, fresh)) renameSync(old, fresh);
  }

  /** The shots that have a file with one of these endings, sorted. */
  names(...endings: readonly string[]): string[] {
    const names = this.#walk().flatMap(([theme, file]) =>
      endings.filter((ending) => file.endsWith(ending)).map((ending) => `${theme}/${file.slice(0, -ending.length)}`),
    );
    return [...new Set(names)].filter((name) => SHOT_NAME.test(name)).sort();
  }

  /** Removes what killed runs left half written. */
  sweep(): void {
    for (const [theme, file] of this.#walk()) {
      if (isAbandoned(file)) rmSync(join(this.path, theme, file), { force: true });
    }
  }

  #walk(): (readonly [theme: string, file: string])[] {
    return entriesOf(this.path)
      .filter((theme) => theme.isDirectory())
      .flatMap((theme) =>
        entriesOf(join(this.path, theme.name))
          .filter((file) => file.isFile())
          .map((file) => [theme.name, file.name] as const),
      );
  }

  #writable(name: string): string {
    const path = this.pathOf(name, "");
    if (isInside(realPath(dirname(path)), realPath(this.path))) return path;
    throw new InputError(`${displayPath(dirname(path))} is a link to a place outside ${displayPath(this.path)}`);
  }
}

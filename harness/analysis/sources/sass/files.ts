// The Sass files as the compiler gets them: today's, or those of the past.
import { join, relative, sep } from "node:path";
import { remember } from "../../../base/cache/remember.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { GuardedFiles } from "../../../base/files/guard.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { isInside, realPath } from "../../../base/files/paths.ts";
import { projectFiles } from "../../../base/files/project-files.ts";
import { decodeText } from "../../../base/files/text.ts";
import type { BuiltFiles } from "../built-files.ts";
import { sassFilesIn } from "./find.ts";
import { withoutComments } from "./statements.ts";

export interface SassFile {
  /** The file that the author edits: this one, or else the one that the build made it from, line for line. */
  readonly source: string;
  /** Without comments. */
  readonly text: string;
}

export interface SassFiles {
  readonly isPast?: boolean;
  /** Where entries and load paths are looked for. */
  readonly paths: readonly string[];
  read(path: string): SassFile | undefined;
}

/** The lines of some Sass files, without comments and indentation, by their paths from the project's folder. */
export type Code = ReadonlyMap<string, readonly string[]>;

export function codeLines(text: string): string[] {
  return text.split("\n").map((line) => line.trim());
}

/** A project's Sass as it is, with that of its build. Nothing outside those two folders is read. */
export class ProjectSass implements SassFiles {
  readonly root: string;
  readonly #folders: readonly string[];
  readonly #guard: GuardedFiles;
  readonly #built: BuiltFiles | undefined;
  readonly #texts = new Map<string, string | null>();
  readonly #files = new Map<string, SassFile | null>();
  #paths: readonly string[] | undefined;
  #code: Code | undefined;

  constructor(root: string, built?: BuiltFiles) {
    this.root = root;
    this.#folders = built ? [root, built.folder] : [root];
    this.#guard = new GuardedFiles(this.#folders, "outside the project");
    this.#built = built;
  }

  get paths(): readonly string[] {
    this.#paths ??= this.#folders.flatMap(sassFilesIn);
    return this.#paths;
  }

  /** All that the author edits, which leaves out what git ignores. */
  get code(): Code {
    if (!this.#code) {
      const { tracked, untracked } =
        this.paths.length > 0 ? projectFiles(this.root, []) : { tracked: [], untracked: [] };
      const own = new Set([...tracked, ...untracked]);
      const files = this.paths.flatMap((path) => (own.has(path) && this.read(path)) || []);
      this.#code = new Map(files.map(({ source }) => [this.nameOf(source), this.linesOf(source)]));
    }
    return this.#code;
  }

  read(path: string): SassFile | undefined {
    return remember(this.#files, path, () => this.#load(path)) ?? undefined;
  }

  linesOf(path: string): string[] {
    return codeLines(this.#textOf(path) ?? "");
  }

  /** Undefined for a file that is missing, too large or out of bounds. */
  bytesOf(path: string, limit?: number): Buffer | undefined {
    try {
      return this.#guard.read(path, undefined, limit);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  /** The project's file that this one is, or is a copy of. */
  originalOf(path: string): string | undefined {
    return this.#built ? this.#built.inProject(path) : path;
  }

  nameOf(path: string): string {
    return relative(this.root, path).replaceAll(sep, "/");
  }

  #textOf(path: string): string | null {
    return remember(this.#texts, path, () => {
      const bytes = this.bytesOf(path, LIMITS.textBytes);
      return bytes ? withoutComments(decodeText(bytes).replaceAll("\r\n", "\n")) : null;
    });
  }

  #load(path: string): SassFile | null {
    const text = this.#textOf(path);
    if (text === null) return null;
    const [real, realRoot] = [realPath(path), realPath(this.root)];
    const file = isInside(real, realRoot) ? join(this.root, relative(realRoot, real)) : real;
    const origin = this.#built?.file(file);
    const isLineForLine = origin !== undefined && this.linesOf(origin).length === codeLines(text).length;
    return { source: isLineForLine ? origin : file, text };
  }
}

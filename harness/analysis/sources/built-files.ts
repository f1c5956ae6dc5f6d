import { resolve } from "node:path";
import { remember } from "../../base/cache/remember.ts";
import type { Position } from "../../base/diagnostics/diagnostic.ts";
import { gitList } from "../../base/files/git.ts";
import { isInside } from "../../base/files/paths.ts";
import { projectFiles } from "../../base/files/project-files.ts";
import type { Edit, Mapping } from "../../model/source-map.ts";
import { alignColumn } from "./align.ts";
import { Candidates, readText } from "./candidates.ts";
import { editOfFilledValue } from "./filled-values.ts";
import { type SourceLine, traceLines } from "./templates.ts";

/** What is left of a build that has run. */
export interface Build {
  /** Where it installed. */
  readonly folder: string;
  /** A time stamp of the file system's. Whatever has a later one was written by the build. */
  readonly startedAt: number;
  /** The project's folders that hold no sources: the baselines and the results. */
  readonly without: readonly string[];
}

/** A built line, with the one that it was made from. */
interface Traced extends SourceLine {
  readonly built: string;
}

/** Leads from built files to the project's by their content alone, since a build says nothing of what it did. */
export class BuiltFiles implements Mapping {
  readonly #root: string;
  readonly #build: Build;
  readonly #originals = new Map<string, string | null>();
  readonly #traced = new Map<string, ReadonlyMap<number, Traced>>();
  #edited: ReadonlySet<string> | undefined;
  #known: Candidates | undefined;

  constructor(root: string, build: Build) {
    this.#root = root;
    this.#build = build;
  }

  /** Where the build installed. */
  get folder(): string {
    return this.#build.folder;
  }

  file(path: string): string | undefined {
    return this.#originalOf(path) ?? [...this.#linesOf(path).values()][0]?.file.path;
  }

  /** The project's file that this one is, or is a copy of. */
  inProject(path: string): string | undefined {
    return this.#isBuilt(path) ? (this.#originalOf(path) ?? undefined) : path;
  }

  position(at: Position): Position | undefined {
    const original = this.#originalOf(at.file);
    if (original) return { ...at, file: original };
    const found = this.#linesOf(at.file).get(at.line - 1);
    if (!found) return undefined;
    const { file, line, built } = found;
    return { file: file.path, line: line + 1, column: alignColumn(built, file.lines[line] ?? "", at.column) };
  }

  edit(edit: Edit): Edit | undefined {
    const { file, line } = edit.at;
    if (edit.before === "" || !this.#isBuilt(file) || this.#originalOf(file)) return undefined;
    const found = this.#linesOf(file).get(line - 1);
    if (!found) return undefined;
    const lines = { built: found.built, template: found.file.lines[found.line] ?? "" };
    const filled = editOfFilledValue(edit, lines, this.#candidates.texts);
    // A template that has come to use a value looks the same as a value that has changed. Git may know which it is.
    const isOfTemplate = filled && this.#uncommitted.has(found.file.path) && !this.#uncommitted.has(filled.at.file);
    return isOfTemplate ? undefined : filled;
  }

  get #uncommitted(): ReadonlySet<string> {
    const args = ["--no-optional-locks", "diff", "--name-only", "--relative", "-z", "HEAD", "--"];
    this.#edited ??= new Set(gitList(this.#root, args).map((name) => resolve(this.#root, name)));
    return this.#edited;
  }

  get #candidates(): Candidates {
    const { without, startedAt } = this.#build;
    this.#known ??= new Candidates(this.#root, projectFiles(this.#root, without), startedAt);
    return this.#known;
  }

  /** A build may also write into the project, and install links to that. */
  #isBuilt(path: string): boolean {
    return isInside(path, this.#build.folder) || (isInside(path, this.#root) && !this.#candidates.has(path));
  }

  #originalOf(path: string): string | null {
    return remember(this.#originals, path, () => (this.#isBuilt(path) && this.#candidates.originalOf(path)) || null);
  }

  #linesOf(path: string): ReadonlyMap<number, Traced> {
    return remember(this.#traced, path, () => {
      const built = this.#isBuilt(path) ? readText(path) : undefined;
      const lines = built ? [...traceLines(built, this.#candidates)] : [];
      return new Map(lines.map(([line, source]) => [line, { built: built?.lines[line] ?? "", ...source }]));
    });
  }
}

import { resolve } from "node:path";
import { remember } from "../base/cache/remember.ts";
import type { Diagnostic, Position } from "../base/diagnostics/diagnostic.ts";
import { displayPath, formatPosition } from "../base/diagnostics/format.ts";
import { BUILD, splitAtBuildFolders, withoutBuildFolder } from "../base/files/build-folder.ts";
import { Files } from "../base/files/files.ts";

/** A value that differs from the baseline's, at the place where it stands today. */
export interface Edit {
  readonly at: Position;
  readonly property: string;
  /** Empty for a line that the baseline did not read. */
  readonly before: string;
  /** Empty for a line that is gone. `at` then only gives its file. */
  readonly after: string;
  /** The style or the selector that the value belongs to. */
  readonly style?: string | undefined;
  /** Set if `before` and `after` are selectors, and not values. */
  readonly isSelector?: boolean;
}

/** One way in which files are made from others. Each method gives undefined for what it knows nothing of. */
export interface Mapping {
  /** The file that this one was made from as a whole. */
  file?(path: string): string | undefined;
  /** Where the text at this place was written. */
  position(at: Position): Position | undefined;
  /** The edit behind this one, if it lies elsewhere than `position` says, as that of a value that the build fills in does. */
  edit?(edit: Edit): Edit | undefined;
  /** The line that is known to have been edited, and so to have caused this edit. It may be that of a variable. */
  root?(edit: Edit): Edit | undefined;
}

/**
 * Leads from the files that a toolkit reads to those that the author edits. Toolkits know only the former, and all that is
 * shown to the user goes through this. The mappings apply in order, each to the answer of the one before. A built file
 * that has no known source comes out as `<build>/…`.
 */
export class SourceMap {
  readonly #mappings: readonly Mapping[];
  readonly #positions = new WeakMap<Position, Position>();

  constructor(mappings: readonly Mapping[] = []) {
    this.#mappings = mappings;
  }

  file(path: string): string {
    return withoutBuildFolder(this.#mappings.reduce((file, mapping) => mapping.file?.(file) ?? file, path));
  }

  position(at: Position): Position {
    return remember(this.#positions, at, () =>
      shown(this.#mappings.reduce((place, mapping) => mapping.position(place) ?? place, at)),
    );
  }

  edit(edit: Edit): Edit {
    let found = edit;
    for (const mapping of this.#mappings) {
      found = mapping.edit?.(found) ?? { ...found, at: mapping.position(found.at) ?? found.at };
    }
    return { ...found, at: shown(found.at) };
  }

  /** Undefined unless a mapping knows the sources as they were. */
  root(edit: Edit): Edit | undefined {
    const last = this.#mappings.findIndex(({ root }) => root !== undefined);
    if (last < 0) return undefined;
    const at = this.#mappings.slice(0, last).reduce((place, mapping) => mapping.position(place) ?? place, edit.at);
    return this.#mappings[last]?.root?.({ ...edit, at });
  }

  /** A message, with the source in place of each built file that it names. */
  text(text: string): string {
    const [first = "", ...rest] = splitAtBuildFolders(text);
    return first + rest.map((part, index) => (index % 2 ? this.#mention(rest[index - 1] ?? "", part) : "")).join("");
  }

  diagnostic<D extends Diagnostic>(diagnostic: D): D {
    const { at, message } = diagnostic;
    return { ...diagnostic, message: this.text(message), at: at && this.position(at) };
  }

  /** A copy of data for JSON, such as an explanation. Its places are objects with a displayed `file` and a `line`. */
  data<T>(data: T): T {
    const mapped = (_key: string, value: unknown): unknown => {
      if (typeof value === "string") return this.text(value);
      const { file, line, column } = (value ?? {}) as Partial<Position>;
      if (typeof file !== "string" || file.startsWith("<") || !line) return value;
      const at = this.position({ file: resolve(file), line, column: column ?? 1 });
      return { ...(value as object), file: displayPath(at.file), line: at.line, column: column && at.column };
    };
    return JSON.parse(JSON.stringify(data, mapped));
  }

  /** `after` follows a build's folder in a message. A name may hold blanks, so the longest that is a file's is taken. */
  #mention(folder: string, after: string): string {
    const ends = [...after.matchAll(/[\s:;,"')]|$/g)].map(({ index }) => index);
    const end = ends.findLast((length) => new Files().isFile(folder + after.slice(0, length)));
    if (end === undefined) return BUILD + after;
    const file = resolve(folder + after.slice(0, end));
    const [place = "", line, column] = /^:(\d+):(\d+)/.exec(after.slice(end)) ?? [];
    const source = place
      ? formatPosition(this.position({ file, line: Number(line), column: Number(column) }))
      : displayPath(this.file(file));
    return source + after.slice(end + place.length);
  }
}

function shown(at: Position): Position {
  return { file: withoutBuildFolder(at.file), line: at.line, column: at.column };
}

/** For a theme whose files are their own sources. */
export const UNMAPPED: SourceMap = new SourceMap();

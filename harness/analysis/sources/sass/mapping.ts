import { join } from "node:path";
import type { Node } from "postcss";
import { remember } from "../../../base/cache/remember.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { isInside, realPath } from "../../../base/files/paths.ts";
import type { Edit, Mapping } from "../../../model/source-map.ts";
import { readText } from "../candidates.ts";
import type { Compiled } from "./compile.ts";
import { type EditedLine, editedLines, marksOf, nameInRecord, readRecord } from "./record.ts";
import type { SassSheets, Written } from "./sheets.ts";
import { headLines, Statements, titleOf } from "./statements.ts";

/** Where the Sass is found as it was: in the record beside the baselines, or in the project's folder at a revision. */
export type Past = { readonly baselines: string } | { readonly root: string };

/** The edited line that a piece of CSS depends on. */
interface Root extends EditedLine {
  readonly at: Position;
  /** Unless it is that piece's own line. */
  readonly title: string | undefined;
}

function assignedValue(line: string): string {
  return line.replace(/^[^:]*:\s*|\s*(?:!default\s*)?[;,]?$/g, "");
}

/** Leads from compiled CSS to the Sass that it was written in, and from a changed value to the line that was edited. */
export class SassMapping implements Mapping {
  readonly #root: string;
  readonly #sheets: SassSheets;
  readonly #past: Past | undefined;
  readonly #statements = new Map<Compiled, Statements>();
  readonly #edited = new Map<string, ReadonlyMap<number, EditedLine>>();
  readonly #roots = new Map<Written, Root | null>();
  #record: ReadonlyMap<string, readonly string[]> | undefined;

  constructor(root: string, sheets: SassSheets, past: Past | undefined) {
    this.#root = root;
    this.#sheets = sheets;
    this.#past = past;
  }

  position(at: Position): Position | undefined {
    return this.#sheets.written(at)?.at;
  }

  edit(edit: Edit): Edit | undefined {
    const written = this.#sheets.written(edit.at);
    const root = written && remember(this.#roots, written, () => this.#rootOf(written));
    if (!root) return undefined;
    const { at, title, before, after } = root;
    if (title === undefined) return { ...edit, at };
    if (before) return { at, property: title, before: assignedValue(before), after: assignedValue(after) };
    const effect = (value: string): string => value && `${edit.property}: ${value}`;
    return { at, property: title, before: effect(edit.before), after: effect(edit.after) };
  }

  #rootOf({ at, rule, compiled }: Written): Root | null {
    const editedIn = (file: string): ReadonlyMap<number, EditedLine> =>
      remember(this.#edited, file, () => {
        const before = this.#formerMarks(nameInRecord(this.#root, file));
        return before ? editedLines(before, marksOf(compiled.texts.get(file)?.split(/\r?\n/) ?? [])) : new Map();
      });
    if ([...compiled.texts.keys()].every((file) => editedIn(file).size === 0)) return null;
    const statements = remember(this.#statements, compiled, () => new Statements(compiled.texts));
    const own = statements.at(at);
    const dependencies: Iterable<Node> = own ? statements.dependenciesOf(own, rule && statements.at(rule)) : [];
    for (const node of dependencies) {
      const file = statements.fileOf(node);
      for (const line of headLines(node)) {
        const edited = editedIn(file).get(line);
        if (!edited) continue;
        const title = node === own || node.type === "rule" ? undefined : titleOf(node);
        return { ...edited, title, at: { file, line, column: node.source?.start?.column ?? 1 } };
      }
    }
    return null;
  }

  /** Undefined for a file of which nothing is known. */
  #formerMarks(name: string): readonly string[] | undefined {
    const past = this.#past;
    if (!past) return undefined;
    if ("baselines" in past) {
      this.#record ??= readRecord(past.baselines);
      return this.#record.get(name);
    }
    const path = realPath(join(past.root, name));
    const former = isInside(path, realPath(past.root)) ? readText(path) : undefined;
    return former && marksOf(former.lines);
  }
}

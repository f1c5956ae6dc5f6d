import { remember } from "../../../base/cache/remember.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Edit, Mapping } from "../../../model/source-map.ts";
import type { BuiltFiles } from "../built-files.ts";
import { type Culprit, SassBlame } from "./blame.ts";
import { Entries } from "./entries.ts";
import { ProjectSass } from "./files.ts";
import { type Past, PastSass } from "./past.ts";
import { SassSheet } from "./sheets.ts";

/** `$accent: red;` has the subject `$accent`, and `@include edge(1px);` has `@include`. */
const SUBJECT = /^(?:(\$?[\w-]+|"[\w-]+"|'[\w-]+')\s*:(?=\s)|(\$[\w-]+):|(?:\}\s*)?(@[\w-]+))\s*/;

/** What a cause calls a line, and what it says before and after. */
function describe({ statement: { kind, head }, before, after }: Culprit): Pick<Edit, "property" | "before" | "after"> {
  const subjectOf = (line: string): string | undefined => SUBJECT.exec(line)?.slice(1).find(Boolean);
  const subjects = new Set([before, after].filter(Boolean).map(subjectOf));
  const [shared] = subjects.size === 1 && kind !== "rule" ? subjects : [];
  const isRenamed = kind === "declaration" && !subjects.has(undefined) && subjects.size > 1;
  const whole = kind === "rule" ? "selector" : (!isRenamed && subjectOf(head)) || kind;
  // One line of a map goes by the map's name and its own key.
  const property =
    shared && kind === "assignment" && !shared.startsWith("$") ? `${whole} ${shared}` : (shared ?? whole);
  const rest = (line: string): string => (shared ? line.replace(SUBJECT, "") : line).replace(/\s*[;,{]$/, "");
  const [old, now] = [rest(before), rest(after)];
  const plain = (value: string): string => value.replace(/\s*!default$/, "");
  // A line such as `@else {` has nothing but its subject.
  if (plain(old) === plain(now) || (before && !old) || (after && !now)) return { property, before, after };
  return { property, before: plain(old), after: plain(now) };
}

/** Leads from compiled CSS to the Sass that it was written in, and from a changed value to the line that was edited. */
export class SassMapping implements Mapping {
  readonly #sass: ProjectSass;
  readonly #entries: Entries;
  readonly #past: Past | undefined;
  readonly #sheets = new Map<string, SassSheet | null>();
  readonly #blames = new Map<SassSheet, SassBlame | null>();
  readonly #roots = new Map<string, Edit | null>();
  #opened: PastSass | null | undefined;

  constructor(root: string, built: BuiltFiles | undefined, past: Past | undefined) {
    this.#sass = new ProjectSass(root, built);
    this.#entries = new Entries(this.#sass);
    this.#past = past;
  }

  position(at: Position): Position | undefined {
    return this.#sheetOf(at.file)?.stepAt(at)?.statement.at;
  }

  root(edit: Edit): Edit | undefined {
    return remember(this.#roots, JSON.stringify(edit), () => this.#rootOf(edit) ?? null) ?? undefined;
  }

  #rootOf(edit: Edit): Edit | undefined {
    const sheet = this.#sheetOf(edit.at.file);
    const step = edit.after === "" ? undefined : sheet?.stepAt(edit.at);
    if (!sheet || (!step && edit.after !== "")) return undefined;
    const culprit = this.#blameOf(sheet)?.culpritOf(edit, step);
    if (!culprit) return undefined;
    const { file, line, statement, before, after } = culprit;
    const at = { file, line, column: statement.at.column };
    // A declaration whose value was edited is best told by the values that it came to.
    const isOwn = statement === step?.statement && !edit.isSelector && [before, after, edit.before].every(Boolean);
    return { ...edit, at, ...(!isOwn && describe(culprit)) };
  }

  #sheetOf(path: string): SassSheet | null {
    return remember(this.#sheets, path, () => {
      const fit = this.#entries.fitFor(path);
      return fit ? new SassSheet(fit, this.#sass.originalOf(path) !== undefined) : null;
    });
  }

  #blameOf(sheet: SassSheet): SassBlame | null {
    if (this.#opened === undefined) this.#opened = (this.#past && PastSass.open(this.#past, this.#sass)) ?? null;
    const past = this.#opened;
    return past && remember(this.#blames, sheet, () => new SassBlame(sheet.fit.compiled, past));
  }
}

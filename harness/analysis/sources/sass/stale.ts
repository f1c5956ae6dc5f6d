// Where compiled CSS is committed, Sass that was edited and not compiled changes no shot, and would pass unseen.
import type { Diagnostic } from "../../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../../base/diagnostics/format.ts";
import { STALE_CSS } from "../../../model/lint.ts";
import { type Culprit, SassBlame } from "./blame.ts";
import { compile } from "./compile.ts";
import { byKey, type Declaration, keysOf } from "./declarations.ts";
import { Entries, type Fit } from "./entries.ts";
import { codeLines, type ProjectSass } from "./files.ts";
import { isEntry } from "./find.ts";
import type { PastSass } from "./past.ts";
import { isSameCode } from "./record.ts";
import { referencesOf, stemOf } from "./references.ts";
import { parseStatements } from "./statements.ts";
import { isSameValue } from "./values.ts";

/** Tests whether some declarations set a selector's property to the value that another one does. */
function holding(declarations: readonly Declaration[]): (key: string, other: Declaration) => boolean {
  const groups = byKey(declarations);
  return (key, other) => groups.get(key)?.some(({ value }) => isSameValue(value, other.value)) === true;
}

/**
 * An edit that the sheet lacks. Compilers differ, and the sheet may have been edited by hand, so it is not enough that it
 * differs from today's Sass. It must also be, in that very place, what the Sass gave before the edit.
 */
function uncompiledEdit({ read, compiled: former }: Fit, sass: ProjectSass, past: PastSass): Culprit | undefined {
  const isEdited = [...former.files].some(([path, { text }]) => !isSameCode(codeLines(text), sass.linesOf(path)));
  const compiled = isEdited && compile(former.entry, sass);
  if (!compiled) return undefined;
  const blame = new SassBlame(compiled, past);
  const [inSheet, inToday, inFormer] = [holding(read), holding(compiled.declarations), holding(former.declarations)];
  const [keysInSheet, keysInFormer] = [byKey(read), byKey(former.declarations)];
  const isAsBefore = (key: string): boolean =>
    keysInFormer.get(key)?.every((each) => inSheet(key, each)) ?? !keysInSheet.has(key);
  const candidates = [
    ...compiled.declarations
      .filter((each) => keysOf(each).some((key) => !inSheet(key, each) && !inFormer(key, each) && isAsBefore(key)))
      .map(({ step }) => ({ step: compiled.steps[step ?? -1], side: "today" as const })),
    ...former.declarations
      .filter((each) => keysOf(each).some((key) => inSheet(key, each) && !inToday(key, each)))
      .map(({ step }) => ({ step: former.steps[step ?? -1], side: "former" as const })),
  ];
  for (const { step, side } of candidates) {
    const culprit = step && blame.nearest(step, side, "");
    if (culprit) return culprit;
  }
  return undefined;
}

/** Whether an entry may load an edited file, going by names. Edits to what only GTK 4 loads are not worth compiling. */
function isEditLoaded(past: PastSass): boolean {
  const { paths, edited } = past;
  const loaded = new Set(paths.filter(isEntry));
  for (const path of loaded) {
    const { source = path, text = "" } = past.read(path) ?? {};
    if (edited.includes(source)) return true;
    const named = new Set(parseStatements(path, text).flatMap((statement) => referencesOf(statement).callees));
    for (const other of paths) if (named.has(`file ${stemOf(other)}`)) loaded.add(other);
  }
  return false;
}

/** The error for the first of these style sheets that is the project's own file and lacks an edit of its Sass. */
export function findStaleCss(sheets: readonly string[], sass: ProjectSass, past: PastSass): Diagnostic[] {
  const committed = sheets.filter((sheet) => sass.originalOf(sheet) !== undefined);
  if (committed.length === 0 || !isEditLoaded(past)) return [];
  const entries = new Entries(sass, past);
  for (const sheet of committed) {
    const fit = entries.fitFor(sheet);
    const culprit = fit && uncompiledEdit(fit, sass, past);
    if (!culprit) continue;
    const what = `this edit is not in ${displayPath(sass.originalOf(sheet) ?? sheet, sass.root)}, so no shot shows it`;
    const cure = "compile the Sass, or have the config's `build` do that before every run";
    const at = { file: culprit.file, line: culprit.line, column: culprit.statement.at.column };
    return [{ rule: STALE_CSS, severity: "error", message: `${what}; ${cure}`, at }];
  }
  return [];
}

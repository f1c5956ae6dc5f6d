import { type Diagnostic, Diagnostics, InputError, type Report } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { Budget } from "../../base/files/budget.ts";
import type { Files } from "../../base/files/files.ts";
import type { Origin } from "../../model/origin.ts";
import { Database } from "./database/database.ts";
import { type Entry, parseEntry } from "./database/entry.ts";
import { Preprocessor } from "./preprocess/preprocessor.ts";
import type { ResourceSource } from "./source.ts";

export interface Resources {
  readonly programName: string;
  readonly database: Database;
  /** Each macro and each resource. */
  readonly declarations: readonly Origin[];
  readonly sources: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

interface ResourceOptions extends ResourceSource {
  readonly files: Files;
  readonly recover?: boolean | undefined;
}

/** Reads lines that are in no file, and that no preprocessor sees. */
export function entriesOf(lines: readonly string[], name: string, report: Report = () => {}): Entry[] {
  return lines
    .flatMap((line) => line.split("\n"))
    .flatMap(
      (text, index) => parseEntry({ text, at: { file: name, line: index + 1, column: 1 }, uses: [] }, report) ?? [],
    );
}

/** Faults are `diagnostics`; only a missing file or input past a limit throws. */
export function loadResources({
  xresources,
  programName = "emacs",
  xrm = [],
  files,
  recover,
}: ResourceOptions): Resources {
  const [diagnostics, budget] = [new Diagnostics(), new Budget()];
  const report = (diagnostic: Diagnostic): void => {
    budget.spend("warnings", 1, diagnostic.at);
    diagnostics.report(diagnostic);
  };
  const preprocessor = new Preprocessor({ files, budget, report, recover });
  if (xresources !== undefined && !preprocessor.read(xresources)) {
    throw new InputError(`there is no resource file at ${displayPath(xresources)}`);
  }
  const read = preprocessor.lines.flatMap((line) => parseEntry(line, report) ?? []);
  return {
    programName,
    database: new Database([...read, ...entriesOf(xrm, "<xrm>", report)]),
    declarations: [...preprocessor.definitions, ...read.map(({ origin }) => origin)],
    sources: [...preprocessor.sources],
    diagnostics: diagnostics.all,
  };
}

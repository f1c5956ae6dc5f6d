import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { Diagnostic, Position } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { VERSION } from "../../base/files/package.ts";
import { repositoryRoot } from "../../base/files/repository.ts";
import type { RuleCatalog } from "../../model/lint.ts";
import { printableJson } from "./json.ts";

export interface SarifContext {
  readonly rules: RuleCatalog;
  /** The project's folder. */
  readonly root: string;
  /** Where a finding goes that is in no file: code scanning refuses one without a location. */
  readonly mainFile: string;
}

function location({ file, line, column }: Position, top: string): object {
  const path = displayPath(file, top);
  const uri = isAbsolute(path) ? pathToFileURL(path).href : path.split("/").map(encodeURIComponent).join("/");
  return { physicalLocation: { artifactLocation: { uri }, region: { startLine: line, startColumn: column } } };
}

/** SARIF 2.1.0, as code scanning services take it, with paths from the top of the repository. */
export function formatSarif(diagnostics: readonly Diagnostic[], context: SarifContext): string {
  const top = repositoryRoot(context.root) ?? process.cwd();
  const placed = (at: Position | undefined): Position =>
    at && !at.file.startsWith("<") ? at : { file: context.mainFile, line: 1, column: 1 };
  const rules = Object.entries(context.rules).map(([id, text]) => ({ id, shortDescription: { text } }));
  const results = diagnostics.map(({ rule, severity, message, at }) => ({
    ruleId: rule,
    level: severity === "notice" ? "note" : severity,
    message: { text: message },
    locations: [location(placed(at), top)],
  }));
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: "themeshot", version: VERSION, rules } }, results }],
  };
  return printableJson(log);
}

import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { Diagnostic, Position } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { VERSION } from "../../base/files/package.ts";
import type { RuleCatalog } from "../../model/lint.ts";

function location({ file, line, column }: Position): object {
  const path = displayPath(file);
  const uri = isAbsolute(path) ? pathToFileURL(path).href : path.split("/").map(encodeURIComponent).join("/");
  return { physicalLocation: { artifactLocation: { uri }, region: { startLine: line, startColumn: column } } };
}

/** SARIF 2.1.0, as code scanning services take it. */
export function formatSarif(diagnostics: readonly Diagnostic[], catalog: RuleCatalog): string {
  const rules = Object.entries(catalog).map(([id, text]) => ({ id, shortDescription: { text } }));
  const results = diagnostics.map(({ rule, severity, message, at }) => ({
    ruleId: rule,
    level: severity === "notice" ? "note" : severity,
    message: { text: message },
    locations: at ? [location(at)] : [],
  }));
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: "themeshot", version: VERSION, rules } }, results }],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}

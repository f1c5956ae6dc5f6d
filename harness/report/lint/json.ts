import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";

export function formatJson(found: readonly Diagnostic[]): string {
  const diagnostics = found.map(({ rule, severity, at, message }) => ({
    rule,
    severity,
    file: at ? displayPath(at.file) : null,
    line: at?.line ?? null,
    column: at?.column ?? null,
    message,
  }));
  return `${JSON.stringify({ version: 1, diagnostics }, null, 2)}\n`;
}

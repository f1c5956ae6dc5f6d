import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";

/** GitHub Actions obeys `##[` anywhere in a log, so it is written with an escape. */
export function printableJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replaceAll("##[", "#\\u0023[")}\n`;
}

export function formatJson(found: readonly Diagnostic[]): string {
  const diagnostics = found.map(({ rule, severity, at, message }) => ({
    rule,
    severity,
    file: at ? displayPath(at.file) : null,
    line: at?.line ?? null,
    column: at?.column ?? null,
    message,
  }));
  return printableJson({ version: 1, diagnostics });
}

import { annotation } from "../../base/diagnostics/annotation.ts";
import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";

export function formatGithub(diagnostics: readonly Diagnostic[]): string {
  const lines = diagnostics.map(({ rule, severity, message, at }) => {
    const file = at && displayPath(at.file, process.env.GITHUB_WORKSPACE || undefined);
    return `${annotation(severity, { file, line: at?.line, col: at?.column, title: rule }, message)}\n`;
  });
  return lines.join("");
}

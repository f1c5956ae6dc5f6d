import { counted } from "../../base/diagnostics/counted.ts";
import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { formatDiagnostic } from "../../base/diagnostics/format.ts";

/** Past this many findings, frames only bury the list. */
const MOST_FRAMES = 200;

function tally(diagnostics: readonly Diagnostic[]): string {
  const counts = ["error", "warning", "notice"].flatMap((kind) => {
    const count = diagnostics.filter(({ severity }) => severity === kind).length;
    return count === 0 ? [] : [counted(count, kind)];
  });
  return counts.join(", ") || "No faults found.";
}

export function formatText(diagnostics: readonly Diagnostic[]): string {
  const blocks = diagnostics.map((diagnostic, index) =>
    formatDiagnostic({ ...diagnostic, message: `${diagnostic.message} [${diagnostic.rule}]` }, index < MOST_FRAMES),
  );
  return `${[...blocks, tally(diagnostics)].join("\n\n")}\n`;
}

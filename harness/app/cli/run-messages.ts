import { counted } from "../../base/diagnostics/counted.ts";
import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { formatDiagnostic } from "../../base/diagnostics/format.ts";
import { foldMessages, withCount } from "../../report/messages.ts";
import type { Finding } from "../../runner/results/results.ts";

export interface MessageOptions {
  readonly verbose?: boolean | undefined;
  /** Whether errors get a code frame. A path from another machine's results must not make this one read a file. */
  readonly frames: boolean;
}

/** The lines that each severity may take. An error's code frame takes four more. */
const ROOM = { warning: 3, notice: 2 } as const;
const ROOM_WITH_ERRORS = { error: 3, warning: 1, notice: 1 } as const;

export function toDiagnostic({ file, line = 1, column = 1, ...rest }: Finding): Diagnostic {
  return { ...rest, at: typeof file === "string" ? { file, line, column } : undefined };
}

/** A run's errors, warnings and notices: all of them, or a few lines in which repeats are folded. */
export function describeMessages(diagnostics: readonly Diagnostic[], { verbose, frames }: MessageOptions): string[] {
  const format = (each: Diagnostic, withFrame: boolean): string =>
    formatDiagnostic(each, frames && withFrame && each.severity === "error");
  if (verbose) return diagnostics.map((each) => format(each, true));
  const hasErrors = diagnostics.some(({ severity }) => severity === "error");
  const shown = Object.entries(hasErrors ? ROOM_WITH_ERRORS : ROOM).flatMap(([severity, room]) => {
    const messages = diagnostics.filter((each) => each.severity === severity);
    // What is said of the whole run, such as that `update` would add shots, must not lose its line to a theme's details.
    messages.sort((a, b) => Number(a.at !== undefined) - Number(b.at !== undefined));
    return foldMessages(messages, room).slice(0, room);
  });
  const rest = diagnostics.length - shown.reduce((sum, { count }) => sum + count, 0);
  const lines = shown.map((folded, index) => format(withCount(folded), index === 0));
  return rest > 0 ? [...lines, `And ${counted(rest, "other message")}, which --verbose lists.`] : lines;
}

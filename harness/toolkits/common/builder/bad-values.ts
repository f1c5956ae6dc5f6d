// GtkBuilder warns of a value that it cannot use, and carries on without it. Widgets read their properties at any time
// while a scene is rendered, so the warnings go to whichever rendering is under way.
import { InputError, type Position, type Report } from "../../../base/diagnostics/diagnostic.ts";

let current: Report | undefined;

/** Runs `render`, which must be synchronous, and gives `report` its warnings. */
export function reportingBadValues<T>(report: Report, render: () => T): T {
  const outer = current;
  current = report;
  try {
    return render();
  } finally {
    current = outer;
  }
}

/** `outcome` says what GTK does about the fault. With nobody to report to, the fault is an error. */
export function warnOfBadValue(fault: string, outcome: string, at: Position): void {
  if (!current) throw new InputError(fault, at);
  current({ rule: "bad-scene-value", severity: "warning", message: `${fault}; ${outcome}`, at });
}

import { formatPosition } from "../../base/diagnostics/format.ts";
import type { DeadReason } from "../../model/declarations.ts";
import type { Origin } from "../../model/origin.ts";

/** "always overridden by line 12". Another file's line is given with that file. */
export function describeDead({ message, by }: DeadReason, { at }: Origin): string {
  if (!by) return message;
  return `${message} ${by.file === at.file ? `line ${by.line}` : formatPosition(by)}`;
}

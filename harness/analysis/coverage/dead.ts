import { formatPosition } from "../../base/diagnostics/format.ts";
import type { DeadReason, Inventory, InventoryItem } from "../../model/declarations.ts";
import { isInFile, type Origin } from "../../model/origin.ts";

/** The lines of a theme's files that may have an effect, and so should be used by some shot. */
export function liveDeclarations({ declarations }: Inventory): InventoryItem[] {
  return declarations.filter(({ origin, dead }) => !dead && isInFile(origin));
}

/** "always overridden by line 12". Another file's line is given with that file. */
export function describeDead({ message, by }: DeadReason, { at }: Origin): string {
  if (!by) return message;
  return `${message} ${by.file === at.file ? `line ${by.line}` : formatPosition(by)}`;
}

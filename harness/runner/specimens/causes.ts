import type { Cause } from "../../analysis/blame/cause.ts";
import { placeIn, rootCause } from "../../analysis/blame/locate.ts";
import { nearest } from "../../base/diagnostics/suggest.ts";
import type { ProjectShot } from "../../model/shot.ts";
import type { Specimen } from "../../model/specimens.ts";
import type { Sheet } from "./sheets.ts";

/** The causes that say that something was edited. The others only say that the shot reads more than it did. */
const EDITS: ReadonlySet<Cause["kind"]> = new Set(["changed", "removed", "reordered", "image", "error"]);

function addedCause({ shows: { at, property, text, style } }: Specimen, current: ProjectShot): Cause {
  const root = rootCause({ at, property, before: "", after: text, style }, current);
  return { ...(root ?? { kind: "added", ...placeIn(current, at), property, before: null, after: text }), style };
}

/** A rule that is gone, where a new one says nearly the same, was mistyped. */
function orMistyped(cause: Cause, { newRules }: Sheet, current: ProjectShot): Cause {
  const alike = newRules.filter(({ shows }) => cause.kind === "removed" && shows.text === cause.before);
  const patterns = alike.map(({ shows }) => shows.property);
  const rule = alike[patterns.indexOf(nearest(cause.property, patterns) ?? "")];
  if (!rule) return cause;
  const { property, text } = rule.shows;
  return { ...addedCause(rule, current), kind: "changed", property: text, before: cause.property, after: property };
}

/**
 * A new specimen reads many lines that have been there all along, and blame cannot tell them from the one that is new. The
 * plan can.
 */
export function sheetCauses(found: readonly Cause[], sheet: Sheet, current: ProjectShot): Cause[] {
  const causes = found.map((cause) => orMistyped(cause, sheet, current));
  if (sheet.added.length === 0) return causes;
  const all = [
    ...causes.filter(({ kind }) => EDITS.has(kind)),
    ...sheet.added.map((each) => addedCause(each, current)),
  ];
  const isFirstThere = ({ kind, file, line }: Cause, index: number): boolean =>
    kind !== "added" ||
    all.findIndex((each) => each.kind !== "removed" && each.file === file && each.line === line) === index;
  return all.filter(isFirstThere);
}

import type { Position } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { identityOf } from "../../model/entry.ts";
import type { ProjectShot, Shot } from "../../model/shot.ts";
import type { Cause } from "./cause.ts";
import { dependenciesOf, UNUSABLE } from "./dependencies.ts";
import type { Difference } from "./differences.ts";
import { sourceLine } from "./source-lines.ts";

type Place = Pick<Cause, "file" | "line" | "source">;

export const NOWHERE: Place = { file: "", line: 0 };

function placeIn({ shot, root }: ProjectShot, at: Position): Place {
  return { file: displayPath(at.file, root), line: at.line, source: sourceLine(shot.theme, at) };
}

function editedLine({ entry, before, origin }: Difference, { theme }: Shot): Position | undefined {
  return (origin && before && theme.declarations.editedPlace(before, entry)) ?? origin?.at;
}

/** A snapshot has no line numbers, so only an earlier revision knows where a removed line stood. */
function formerPlace({ entry }: Difference, current: ProjectShot, earlier: ProjectShot | undefined): Place {
  const former = earlier && dependenciesOf(earlier.shot).get(identityOf(entry))?.origin;
  if (earlier && former) return placeIn(earlier, former.at);
  const { theme } = current.shot;
  const name = /"([^"]+)"/.exec(entry.text)?.[1];
  const missing = theme.diagnostics.find(({ rule, message }) => /^missing-/.test(rule) && message.includes(`${name}"`));
  const at = missing?.at ?? theme.declarations.surroundingsOf(entry);
  return { ...placeIn(current, at ?? { file: theme.sources[0] ?? "", line: 1, column: 1 }), source: undefined };
}

function valuesOf({ kind, entry, before, origin }: Difference): Pick<Cause, "property" | "before" | "after"> {
  const { property, text } = entry;
  if (kind === "error") return { property: "syntax error", before: before?.text ?? null, after: origin?.text ?? null };
  if (kind === "reordered")
    return { property: origin?.property ?? "", before: before?.property ?? null, after: property };
  if (kind === "changed" && before && before.property !== property) {
    return { property: text, before: before.property, after: property };
  }
  return { property, before: before?.text ?? null, after: kind === "removed" || text === UNUSABLE ? null : text };
}

function placeOf(difference: Difference, current: ProjectShot, earlier: ProjectShot | undefined): Place {
  const at = editedLine(difference, current.shot);
  if (at) return placeIn(current, at);
  // No line names an image of the icon theme.
  return difference.kind === "image" ? NOWHERE : formerPlace(difference, current, earlier);
}

export function toCause(difference: Difference, current: ProjectShot, earlier: ProjectShot | undefined): Cause {
  const { kind, entry } = difference;
  const { file, line, source } = placeOf(difference, current, earlier);
  const style = /^style "(.*)"$/.exec(entry.section)?.[1];
  return {
    kind,
    file,
    line,
    ...valuesOf(difference),
    ...(style !== undefined && { style }),
    ...(source && { source }),
  };
}

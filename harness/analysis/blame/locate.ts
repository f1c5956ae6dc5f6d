import type { Position } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { identityOf, SECTIONS } from "../../model/entry.ts";
import { Declarations } from "../../toolkits/gtk2/record/declarations.ts";
import type { Shot } from "../../toolkits/gtk2/render/types.ts";
import type { Cause } from "./cause.ts";
import type { Difference } from "./differences.ts";
import { dependenciesOf, UNUSABLE } from "./snapshot.ts";
import { sourceLine } from "./source-lines.ts";

/** A rendered shot, with the folder that its project lies in. */
export interface Rendering {
  readonly shot: Shot;
  readonly root: string;
}

type Place = Pick<Cause, "file" | "line" | "source">;

export const NOWHERE: Place = { file: "", line: 0 };

function placeIn({ shot, root }: Rendering, at: Position): Place {
  return { file: displayPath(at.file, root), line: at.line, source: sourceLine(shot.theme, at) };
}

/** A stock icon may list its sources over many lines. The first that is new is the one to show. */
function editedLine({ entry, before, origin }: Difference, { theme }: Shot): Position | undefined {
  if (!origin || !before || !entry.property.startsWith("stock[")) return origin?.at;
  const sources = Declarations.of(theme.sheet)
    .inSlotOf(entry)
    .map((source) => source.origin);
  return (sources.find(({ text }) => entry.text.includes(text) && !before.text.includes(text)) ?? origin).at;
}

/** A snapshot has no line numbers, so only an earlier revision knows where a removed line stood. */
function formerPlace({ entry }: Difference, current: Rendering, earlier: Rendering | undefined): Place {
  const former = earlier && dependenciesOf(earlier.shot).get(identityOf(entry))?.origin;
  if (earlier && former) return placeIn(earlier, former.at);
  const { theme } = current.shot;
  const name = /"([^"]+)"/.exec(entry.text)?.[1];
  const missing = theme.diagnostics.find(({ rule, message }) => /^missing-/.test(rule) && message.includes(`${name}"`));
  const inScheme = entry.section === SECTIONS.globals ? theme.setting("gtk-color-scheme").read.origin?.at : undefined;
  const at = missing?.at ?? Declarations.of(theme.sheet).surroundingsOf(entry) ?? inScheme;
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

function placeOf(difference: Difference, current: Rendering, earlier: Rendering | undefined): Place {
  const at = editedLine(difference, current.shot);
  if (at) return placeIn(current, at);
  // No line names an image of the icon theme.
  return difference.kind === "image" ? NOWHERE : formerPlace(difference, current, earlier);
}

export function toCause(difference: Difference, current: Rendering, earlier: Rendering | undefined): Cause {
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

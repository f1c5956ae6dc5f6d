import { basename } from "node:path";
import type { Position } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { type Entry, identityOf, SECTIONS } from "../../model/entry.ts";
import type { ProjectShot, Shot } from "../../model/shot.ts";
import { type Edit, UNMAPPED } from "../../model/source-map.ts";
import type { Cause } from "./cause.ts";
import { dependenciesOf, UNUSABLE } from "./dependencies.ts";
import type { Difference } from "./differences.ts";
import { sourceLine } from "./source-lines.ts";

type Place = Pick<Cause, "file" | "line" | "source">;

export const NOWHERE: Place = { file: "", line: 0 };

type Values = Pick<Cause, "property" | "before" | "after">;

/** `source` is where the line at `at` was written. */
export function placeIn(
  { shot, root, sourceMap = UNMAPPED }: ProjectShot,
  at: Position,
  source = sourceMap.position(at),
): Place {
  return { file: displayPath(source.file, root), line: source.line, source: sourceLine(shot.theme, at, source) };
}

function styleOf({ section }: Entry): string | undefined {
  return /^style "(.*)"$/.exec(section)?.[1];
}

export function isInSass({ file }: Place): boolean {
  return /\.scss(?:\.in)?$/.test(file);
}

function editedLine({ entry, before, origin }: Difference, { theme }: Shot): Position | undefined {
  return (origin && before && theme.declarations.editedPlace(before, entry)) ?? origin?.at;
}

function surroundingsOf({ near, entry }: Difference, { theme }: Shot): Position | undefined {
  return near ?? theme.declarations.surroundingsOf(entry);
}

/** A snapshot has no line numbers, so only an earlier revision knows where a removed line stood. */
function formerPlace(difference: Difference, current: ProjectShot, earlier: ProjectShot | undefined): Place {
  const { entry, stored = entry } = difference;
  const former = earlier && dependenciesOf(earlier.shot).get(identityOf(stored))?.origin;
  if (earlier && former) return placeIn(earlier, former.at);
  const { theme } = current.shot;
  const name = /"([^"]+)"/.exec(entry.text)?.[1];
  const missing = theme.diagnostics.find(({ rule, message }) => /^missing-/.test(rule) && message.includes(`${name}"`));
  const at = missing?.at ?? surroundingsOf(difference, current.shot);
  const near = at ?? { file: theme.sources[0] ?? "", line: 1, column: 1 };
  const place = placeIn(current, near);
  // What stands beside a lost rule in the CSS may come from anywhere in the Sass.
  const isGuess = isInSass(place) && (!at || entry.section === SECTIONS.rules);
  const inCss = isGuess && placeIn(current, near, { ...near, file: current.sourceMap?.file(near.file) ?? near.file });
  return { ...(inCss || place), source: undefined };
}

function valuesOf({ kind, entry, before, origin }: Difference): Values {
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

/** An image goes by the name that the theme gives it, unless that would lead the author to another file. */
function imageName({ entry, readers = new Set() }: Difference, { root, sourceMap = UNMAPPED }: ProjectShot): string {
  const name = entry.property;
  const reads = [...readers].flatMap((element) => element.reads);
  const file = reads.find((read) => read.text.includes(name) && basename(read.file ?? "") === basename(name))?.file;
  const source = file && sourceMap.file(file);
  const isRenamed = source && source !== file && !source.startsWith("<") && !displayPath(source).endsWith(`/${name}`);
  return isRenamed ? displayPath(source, root) : name;
}

/** The line of Sass whose edit gave this one of the CSS, if that is known. */
export function rootCause(edit: Edit, current: ProjectShot): Cause | undefined {
  const root = current.sourceMap?.root(edit);
  if (!root) return undefined;
  const { property, before, after } = root;
  const kind = before === "" ? "added" : after === "" ? "removed" : "changed";
  const { source, ...place } = placeIn(current, edit.at, root.at);
  return { kind, ...place, property, before: before || null, after: after || null, ...(after && { source }) };
}

export function rootOf(difference: Difference, current: ProjectShot): Cause | undefined {
  const { kind, entry, before } = difference;
  if (kind !== "changed" && kind !== "added" && kind !== "removed") return undefined;
  const isSelector = entry.section === SECTIONS.rules;
  const textOf = (each: Entry | undefined): string => (isSelector ? each?.property : each?.text) ?? "";
  const values = {
    property: isSelector ? entry.text : entry.property,
    before: kind === "added" ? "" : textOf(before),
    after: kind === "removed" ? "" : textOf(entry),
  };
  const at = editedLine(difference, current.shot);
  // What is gone may have stood in any of the theme's files.
  const places = at ? [at] : current.shot.theme.sources.map((file) => ({ file, line: 1, column: 1 }));
  const style = styleOf(entry);
  return places.map((place) => rootCause({ at: place, style, isSelector, ...values }, current)).find(Boolean);
}

/** What was edited, and where, in terms of the theme's sources. */
function editOf(
  difference: Difference,
  current: ProjectShot,
  earlier: ProjectShot | undefined,
): Place & Values & Partial<Pick<Cause, "kind">> {
  const { sourceMap = UNMAPPED, shot } = current;
  const { property, before, after } = valuesOf(difference);
  const at = editedLine(difference, shot);
  const root = rootOf(difference, current);
  if (root) return root;
  if (difference.kind === "changed" && at && before !== null && after !== null) {
    const { at: source, ...values } = sourceMap.edit({ at, property, before, after });
    return { ...placeIn(current, at, source), ...values };
  }
  return {
    ...placeOf(difference, current, earlier),
    property: difference.kind === "image" ? imageName(difference, current) : property,
    before,
    after: after && sourceMap.text(after),
  };
}

export function toCause(difference: Difference, current: ProjectShot, earlier: ProjectShot | undefined): Cause {
  const { kind, entry } = difference;
  const { file, line, source, ...values } = editOf(difference, current, earlier);
  const style = styleOf(entry);
  return {
    kind,
    file,
    line,
    ...values,
    ...(style !== undefined && { style }),
    ...(source && { source }),
  };
}

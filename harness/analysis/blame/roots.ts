import { type Entry, SECTIONS, styleSection } from "../../model/entry.ts";
import type { Difference } from "./differences.ts";

/** A colour or an image can only repaint the widgets that read it. It moves nothing, and makes nothing else be read. */
export function isPaint({ entry: { text }, kind }: Difference): boolean {
  return kind === "image" || /^#[\da-f]+$/.test(text);
}

function isRule({ section }: Entry): boolean {
  return section === SECTIONS.rules || section === SECTIONS.order;
}

/** Whether it changes which declarations reach a widget at all. */
function isStructural({ entry }: Difference): boolean {
  const { section, property } = entry;
  return isRule(entry) || section === SECTIONS.files || property === "engine" || property === "parent";
}

/** `focus-padding` for `GtkButton::focus-padding`, which another class's line can stand in for. */
function shortName({ property }: Entry): string {
  return property.replace(/^\w+::/, "");
}

/** An error drops the rest of its file. Only a removed name that the error misses comes before it. */
function behindErrors(all: readonly Difference[]): Difference[] {
  const errors = all.filter(({ kind }) => kind === "error");
  if (errors.length === 0) return [...all];
  const isMissed = ({ property }: Entry): boolean => errors.some(({ entry }) => entry.text.includes(`@${property} `));
  const isElsewhere = ({ origin }: Difference): boolean =>
    errors.every(({ origin: error }) => error?.at.file !== origin?.at.file || error?.at.line !== origin?.at.line);
  return all.filter((difference) => {
    const { kind, entry } = difference;
    if (kind === "removed") return isMissed(entry);
    return kind === "error" || (kind !== "added" && difference.readers !== undefined && isElsewhere(difference));
  });
}

/** A value whose expression reads the same symbolic colours as before, of which one differs. */
function followsSymbol({ kind, entry, before }: Difference, symbols: ReadonlySet<string>): boolean {
  const isSame = kind === "changed" && entry.uses.join() === before?.uses.join();
  return isSame && entry.uses.some((name) => symbols.has(name));
}

function behindSymbols(all: readonly Difference[]): Difference[] {
  const differing = new Set(all.map(({ entry }) => entry.property));
  const roots = all.filter((difference) => !followsSymbol(difference, differing));
  const newlyNamed = new Set(
    roots.flatMap(({ entry, before }) => entry.uses.filter((name) => !before?.uses.includes(name))),
  );
  return roots.filter(({ kind, entry }) => kind !== "added" || !newlyNamed.has(entry.property));
}

/** Whether a line is gone only because its whole file, its engine or its CSS selector is. */
function goesWith({ entry }: Difference, other: Difference): boolean {
  if (other.entry.section === SECTIONS.files) return entry.section !== SECTIONS.files;
  if (other.before?.section === SECTIONS.rules && styleSection(other.before.property) === entry.section) return true;
  return other.entry.property === "engine" && entry.property !== "engine" && other.entry.section === entry.section;
}

/** Whether a line that the shot did not read before may have been there all along, and only come to light. */
function isUncoveredBy({ entry, readers }: Difference, other: Difference): boolean {
  if (other.kind === "added" && (isRule(entry) || !isStructural(other))) return false;
  if (other.kind === "removed" && shortName(other.entry) === shortName(entry)) return true;
  if (isPaint(other)) return false;
  return !other.readers || [...(readers ?? [])].every((widget) => other.readers?.has(widget));
}

/** Leaves out the differences that only follow from others. */
export function rootsOf(differences: readonly Difference[]): Difference[] {
  const all = behindSymbols(behindErrors(differences));
  return all.filter((difference) => {
    const others = all.filter((other) => other !== difference);
    if (difference.kind === "removed") return !others.some((other) => goesWith(difference, other));
    return difference.kind !== "added" || !others.some((other) => isUncoveredBy(difference, other));
  });
}

// A rule's pattern and an image block's conditions are also their names. These find one again after such an edit.
import { nearest } from "../../../base/diagnostics/suggest.ts";
import type { Declaration, OldEntries } from "../../../model/declarations.ts";
import { type Entry, identityOf } from "../../../model/entry.ts";
import { GTK_CLASSES } from "../style/properties.ts";

/** One condition for another is two stray words. */
const MOST_STRAY_WORDS = 2;

function namesNoClass(pattern: string): boolean {
  return (pattern.match(/Gtk\w+(?![\w*?])/g) ?? []).some((name) => !GTK_CLASSES.has(name));
}

/** The rule that attaches the same style with a misspelling of the old pattern. */
export function misspeltRule(
  { property, text }: Entry,
  old: OldEntries,
  all: readonly Declaration[],
): Declaration | undefined {
  const rules = all.filter((rule) => rule.text === text && !old.has(identityOf(rule)) && namesNoClass(rule.property));
  const patterns = rules.map((rule) => rule.property);
  return rules[patterns.indexOf(nearest(property, patterns) ?? "")];
}

/** The words that one text has and the other lacks. */
function strayWords(a: string, b: string): string[] {
  const [first, second] = [a.split(" "), b.split(" ")];
  return [...first.filter((word) => !second.includes(word)), ...second.filter((word) => !first.includes(word))];
}

/** The image block that has the lines of a lost one and one other condition, with that condition's line as its origin. */
export function reconditionedBlock(
  lost: Entry,
  old: OldEntries,
  blocks: readonly Declaration[],
  fieldsOf: (block: Declaration) => readonly Declaration[],
): Declaration | undefined {
  const lines = [...old.values()].filter(({ section, block }) => section === lost.section && block === lost.text);
  const hasLines = (fields: readonly Entry[]): boolean =>
    lines.every((line) => fields.some(({ property, text }) => property === line.property && text === line.text));
  const [closest] = blocks
    .map((block) => ({ block, stray: strayWords(block.text, lost.text) }))
    .filter(({ block, stray }) => stray.length <= MOST_STRAY_WORDS && !old.has(identityOf(block)))
    .filter(({ block }) => hasLines(fieldsOf(block)))
    .sort((a, b) => a.stray.length - b.stray.length);
  if (!closest) return undefined;
  const { block, stray } = closest;
  return { ...block, origin: (fieldsOf(block).find(({ text }) => stray.includes(text)) ?? block).origin };
}

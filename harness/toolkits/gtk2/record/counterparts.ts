// A rule's pattern and an image block's conditions are also their names. These find one again after such an edit.
import { nearest } from "../../../base/diagnostics/suggest.ts";
import { type Entry, identityOf } from "../../../model/entry.ts";
import type { Sheet } from "../rc/sheet.ts";
import { GTK_CLASSES } from "../style/properties.ts";
import { type Declaration, Declarations } from "./declarations.ts";

/** The entries of the baseline's snapshot, by identity. */
export type OldEntries = ReadonlyMap<string, Entry>;

/** One condition for another is two stray words. */
const MOST_STRAY_WORDS = 2;

function namesNoClass(pattern: string): boolean {
  return (pattern.match(/Gtk\w+(?![\w*?])/g) ?? []).some((name) => !GTK_CLASSES.has(name));
}

/** The rule that attaches the same style with a misspelling of the old pattern. */
export function misspeltRule({ property, text }: Entry, old: OldEntries, sheet: Sheet): Declaration | undefined {
  const rules = [...sheet.styleRules, ...sheet.bindingRules]
    .map(({ origin }) => Declarations.of(sheet).name(origin))
    .filter((rule) => rule.text === text && !old.has(identityOf(rule)) && namesNoClass(rule.property));
  const patterns = rules.map((rule) => rule.property);
  return rules[patterns.indexOf(nearest(property, patterns) ?? "")];
}

/** The words that one text has and the other lacks. */
function strayWords(a: string, b: string): string[] {
  const [first, second] = [a.split(" "), b.split(" ")];
  return [...first.filter((word) => !second.includes(word)), ...second.filter((word) => !first.includes(word))];
}

/** The image block that has the lines of a lost one and one other condition, with that condition's line as its origin. */
export function reconditionedBlock(lost: Entry, old: OldEntries, sheet: Sheet): Declaration | undefined {
  const declarations = Declarations.of(sheet);
  const lines = [...old.values()].filter(({ section, block }) => section === lost.section && block === lost.text);
  const hasLines = (fields: readonly Entry[]): boolean =>
    lines.every((line) => fields.some(({ property, text }) => property === line.property && text === line.text));
  const [closest] = declarations
    .inSlotOf(lost)
    .map((block) => ({ block, stray: strayWords(block.text, lost.text) }))
    .filter(({ block, stray }) => stray.length <= MOST_STRAY_WORDS && !old.has(identityOf(block)))
    .filter(({ block }) => hasLines(declarations.fieldsOf(block)))
    .sort((a, b) => a.stray.length - b.stray.length);
  if (!closest) return undefined;
  const { block, stray } = closest;
  return { ...block, origin: (declarations.fieldsOf(block).find(({ text }) => stray.includes(text)) ?? block).origin };
}

// The snapshot of the sheet of rules holds the whole style sheet, with a section for each block:
//
//   style "a:hover"                 named after its first selector in the alphabet
//     color = white /* 1a2b3c4d */  as written, with a checksum of what that means, or `dead`
//     follows = style "a"           the block before it
//     selector = a:hover
//     selector = b:hover
import { basename } from "node:path";
import { remember } from "../../../../base/cache/remember.ts";
import { byText } from "../../../../base/files/paths.ts";
import { type Entry, entryOf, SECTIONS, styleSection } from "../../../../model/entry.ts";
import type { Origin } from "../../../../model/origin.ts";
import type { ImpliedEntry } from "../../../../model/shot.ts";
import { checksumOf } from "../../../common/specimens/checksums.ts";
import { SELECTOR } from "../../css/cascade.ts";
import type { Block, HeadedBlock } from "../../css/sheet.ts";
import { Catalog, namesOf } from "../../record/catalog.ts";
import { respelt } from "../../record/selector-text.ts";
import type { ThemeRules } from "./theme-rules.ts";

export const DEAD = "dead";
const FOLLOWS = "follows";
const WITH_CHECKSUM = /^(.*?) ?\/\* (\w+) \*\/$/;

/** A line as a snapshot has it. Only today's have an origin. */
export interface StoredLine extends ImpliedEntry {
  readonly text: string;
  readonly checksum: string;
}

export interface StoredBlock {
  readonly section: string;
  /** By their one spelling. */
  readonly selectors: Map<string, StoredLine>;
  /** By property. */
  readonly lines: Map<string, StoredLine>;
}

/** A selector under the name that other shots give it. */
export function selectorEntry(text: string): Entry {
  return entryOf(SECTIONS.rules, text, SELECTOR);
}

function lineEntry(section: string, origin: Origin, checksum: string): ImpliedEntry {
  return { origin, entry: entryOf(section, origin.property, `${origin.text} /* ${checksum} */`) };
}

/** Each block's section. Those that would have the same one are numbered. */
export function sectionsOf({ theme }: ThemeRules): Map<Block, string> {
  const counts = new Map<string, number>();
  const sectionOf = (rules: readonly HeadedBlock[]): string => {
    const [first = ""] = rules.map((rule) => theme.prepared.selectorOf(rule).text).sort(byText);
    const count = (counts.get(first) ?? 0) + 1;
    counts.set(first, count);
    return entryOf(styleSection(count === 1 ? first : `${first} (${count})`), "", "").section;
  };
  return new Map([...Catalog.of(theme).blocks].map(([block, rules]) => [block, sectionOf(rules)]));
}

/** An entry for each image that a live line names, at the first such line. */
function imageEntries({ theme, images }: ThemeRules): ImpliedEntry[] {
  const catalog = Catalog.of(theme);
  const declarations = [...catalog.blocks.keys()].flatMap((block) => block.declarations);
  return declarations.flatMap((declaration) =>
    (catalog.isLive(declaration) ? declaration.files : []).map((file) => ({
      entry: entryOf(SECTIONS.images, basename(file), images.get(file) ?? "(unusable)"),
      origin: theme.prepared.colors.originOf(declaration),
    })),
  );
}

export function entriesOf(rules: ThemeRules): ImpliedEntry[] {
  const { theme, meanings, globals } = rules;
  const { prepared, sources } = theme;
  const catalog = Catalog.of(theme);
  const checksums = new Map<string, string>();
  const entries = [
    ...sources.map((file) => ({ entry: entryOf(SECTIONS.files, basename(file), "read"), origin: undefined })),
    ...globals.map(({ origin, meaning }) => lineEntry(SECTIONS.globals, origin, checksumOf(meaning))),
    ...imageEntries(rules),
  ];
  let previous: string | undefined;
  for (const [block, section] of sectionsOf(rules)) {
    if (previous) entries.push({ entry: entryOf(section, FOLLOWS, previous), origin: undefined });
    previous = section;
    for (const origin of (catalog.blocks.get(block) ?? []).map((rule) => prepared.selectorOf(rule)))
      entries.push({ entry: entryOf(section, SELECTOR, origin.text), origin });
    const last = new Map(block.declarations.flatMap((each) => namesOf(each).map((name) => [name, each])));
    for (const declaration of new Map(block.declarations.map((each) => [each.property, each])).values()) {
      const meaning = [...meanings.of(declaration)].filter(([name]) => last.get(name) === declaration).join();
      const checksum = catalog.isLive(declaration) ? remember(checksums, meaning, () => checksumOf(meaning)) : DEAD;
      entries.push(lineEntry(section, prepared.colors.originOf(declaration), checksum));
    }
  }
  return entries;
}

function inOrder(blocks: ReadonlyMap<string, StoredBlock>, before: ReadonlyMap<string, string>): StoredBlock[] {
  const after = new Map([...before].map(([section, previous]) => [previous, section]));
  const sections = new Set([...blocks.keys()].filter((section) => !before.has(section)));
  // A set's loop also visits what is added to it, and a damaged snapshot's cycle ends it.
  for (const section of sections) sections.add(after.get(section) ?? section);
  return [...new Set([...sections, ...blocks.keys()])].flatMap((section) => blocks.get(section) ?? []);
}

/** The blocks in the order read, after one without selectors that holds the colours and the settings. */
export function blocksIn(entries: readonly ImpliedEntry[], spellings: Map<string, string>): StoredBlock[] {
  const blocks = new Map<string, StoredBlock>();
  const blockFor = (section: string): StoredBlock =>
    remember(blocks, section, () => ({ section, selectors: new Map(), lines: new Map() }));
  const before = new Map<string, string>();
  const isLine = ({ section }: Entry): boolean => section === SECTIONS.globals || section.startsWith("style ");
  blockFor(SECTIONS.globals);
  for (const { entry, origin } of entries.filter((each) => isLine(each.entry))) {
    const { selectors, lines } = blockFor(entry.section);
    const [, text = entry.text, checksum = ""] = WITH_CHECKSUM.exec(entry.text) ?? [];
    const line = { entry, origin, text, checksum };
    if (checksum) lines.set(entry.property, line);
    else if (entry.property === FOLLOWS) before.set(entry.section, text);
    else
      selectors.set(
        remember(spellings, text, () => respelt(text)),
        line,
      );
  }
  return inOrder(blocks, before);
}

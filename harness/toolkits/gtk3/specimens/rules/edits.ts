// What was edited since a baseline of the sheet of rules. Its snapshot holds every block, so nothing has to be inferred from pixels.
import { remember } from "../../../../base/cache/remember.ts";
import { nearest } from "../../../../base/diagnostics/suggest.ts";
import { type Entry, entryOf, identityOf, SECTIONS, styleSection } from "../../../../model/entry.ts";
import type { Origin } from "../../../../model/origin.ts";
import type { ImpliedEntry, ThemeEdit } from "../../../../model/shot.ts";
import { SELECTOR } from "../../css/cascade.ts";
import { respelt } from "../../record/selector-text.ts";
import { blocksIn, DEAD, type StoredBlock, type StoredLine, selectorEntry } from "./entries.ts";
import { findMoves } from "./moves.ts";
import { pairBlocks } from "./pair-blocks.ts";
import type { ThemeRules } from "./theme-rules.ts";

/** Those that have a line of their own today come first. */
const KINDS: readonly ThemeEdit["kind"][] = ["changed", "image", "added", "reordered", "removed"];

/** A selector that differs from a lost one of its block in more letters than this is another one. */
const MOST_EDITS = 24;

function firstSelector({ selectors }: StoredBlock): StoredLine | undefined {
  return [...selectors.values()][0];
}

/** A declaration under the name that other shots give it. */
function lineEntry(block: StoredBlock, { entry, text }: StoredLine): Entry {
  const selector = firstSelector(block);
  return entryOf(selector ? styleSection(selector.text) : block.section, entry.property, text);
}

function lacking(
  some: ReadonlyMap<string, StoredLine>,
  others?: ReadonlyMap<string, StoredLine>,
): [string, StoredLine][] {
  return [...some].filter(([key]) => !others?.has(key));
}

/** Whether the other version of the theme lacks any of these lines under any of these selectors. */
type Lacks = (selectors: readonly string[], lines: readonly StoredLine[]) => boolean;

function lacksIn(blocks: readonly StoredBlock[]): Lacks {
  const bySelector = new Map<string, StoredBlock[]>();
  for (const block of blocks)
    for (const selector of block.selectors.keys()) remember(bySelector, selector, () => []).push(block);
  const gives = (selector: string, { entry, checksum }: StoredLine): boolean =>
    checksum === DEAD ||
    (bySelector.get(selector) ?? []).some(({ lines }) => lines.get(entry.property)?.checksum === checksum);
  return (selectors, lines) =>
    selectors.length === 0 || selectors.some((each) => lines.some((line) => !gives(each, line)));
}

class Comparison {
  readonly edits: ThemeEdit[] = [];
  /** Those that may only have moved a line to another block, or that follow from others. They count if nothing else does. */
  readonly doubtful: ThemeEdit[] = [];
  readonly #wasLacking: Lacks;
  readonly #isLacking: Lacks;

  constructor(old: readonly StoredBlock[], today: readonly StoredBlock[]) {
    this.#wasLacking = lacksIn(old);
    this.#isLacking = lacksIn(today);
  }

  /** A block that is new or gone has no counterpart. `near` is the place for a selector that is gone. */
  addSelectors(old: StoredBlock | undefined, today: StoredBlock | undefined, near: ThemeEdit["near"]): void {
    const lost = new Map(old ? lacking(old.selectors, today?.selectors) : []);
    for (const [selector, { text, origin }] of today ? lacking(today.selectors, old?.selectors) : []) {
      const former = nearest(selector, [...lost.keys()], MOST_EDITS) ?? "";
      const before = lost.has(former) ? selectorEntry(lost.get(former)?.text ?? "") : undefined;
      lost.delete(former);
      const isNew = this.#wasLacking([selector], [...(today?.lines.values() ?? [])]);
      this.#add(isNew || before !== undefined, {
        kind: before ? "changed" : "added",
        entry: selectorEntry(text),
        before,
        origin,
      });
    }
    for (const [selector, { text, entry }] of lost) {
      const before = selectorEntry(text);
      const edit = { kind: "removed", entry: before, before, near, stored: entry } as const;
      this.#add(this.#isLacking([selector], [...(old?.lines.values() ?? [])]), edit);
    }
  }

  addLines(old: StoredBlock, today: StoredBlock): void {
    const selectors = [...today.selectors.keys()];
    const shifted: StoredLine[] = [];
    for (const [property, line] of today.lines) {
      const [former, entry, { origin }] = [old.lines.get(property), lineEntry(today, line), line];
      if (line.checksum === (former?.checksum ?? DEAD)) continue;
      if (!former) this.#add(this.#wasLacking(selectors, [line]), { kind: "added", entry, before: undefined, origin });
      else if (former.text === line.text) shifted.push(line);
      else this.edits.push({ kind: "changed", entry, before: lineEntry(today, former), origin });
    }
    for (const [, line] of lacking(old.lines, today.lines).filter(([, { checksum }]) => checksum !== DEAD)) {
      const [before, near] = [lineEntry(today, line), firstSelector(today)?.origin?.at];
      this.#add(this.#isLacking(selectors, [line]), {
        kind: "removed",
        entry: before,
        before,
        near,
        stored: line.entry,
      });
    }
    // Two lines of one block that mean something else with the same texts have changed places.
    const [loser, winner] = [shifted[0], shifted.at(-1)];
    if (!loser || !winner || loser === winner) return;
    const [before, entry] = [lineEntry(today, loser), lineEntry(today, winner)];
    this.doubtful.push({ kind: "reordered", entry, before, origin: winner.origin });
  }

  #add(isSure: boolean, edit: ThemeEdit): void {
    (isSure ? this.edits : this.doubtful).push(edit);
  }
}

function imageEdits(old: readonly Entry[], today: readonly ImpliedEntry[]): ThemeEdit[] {
  const images = old.filter(({ section }) => section === SECTIONS.images);
  const [known, byName] = [new Set(images.map(identityOf)), new Map(images.map((entry) => [entry.property, entry]))];
  return today.flatMap(({ entry, origin }) => {
    const before = entry.section === SECTIONS.images && !known.has(identityOf(entry)) && byName.get(entry.property);
    return before ? { kind: "image", entry, before, origin } : [];
  });
}

/** A block that is gone, as it stands today if it has only lost its declarations. */
function emptied(former: StoredBlock, empty: ReadonlyMap<string, Origin>): StoredBlock | undefined {
  const selectors = new Map([...former.selectors].map(([text, line]) => [text, { ...line, origin: empty.get(text) }]));
  return [...selectors.values()].every(({ origin }) => origin) ? { ...former, selectors, lines: new Map() } : undefined;
}

export function findEdits(
  rules: ThemeRules,
  oldEntries: readonly Entry[],
  entries: readonly ImpliedEntry[],
): ThemeEdit[] {
  const spellings = new Map<string, string>();
  const old = blocksIn(
    oldEntries.map((entry) => ({ entry, origin: undefined })),
    spellings,
  );
  const today = blocksIn(entries, spellings);
  const pairs = pairBlocks(old, today);
  const comparison = new Comparison(old, today);
  const successors = new Map([...pairs].map(([block, former]) => [former, block]));
  for (const block of today.filter((each) => !pairs.has(each))) comparison.addSelectors(undefined, block, undefined);
  const empty = new Map(
    rules.theme.sheet.emptySelectors.map(({ at, text }) => [respelt(text), { at, property: SELECTOR, text }]),
  );
  // A block that is gone is shown at the one that now stands in its place, or at the last of all.
  let near = firstSelector(today.at(-1) as StoredBlock)?.origin?.at;
  for (const former of old.toReversed()) {
    const block = successors.get(former) ?? emptied(former, empty);
    near = (block && firstSelector(block)?.origin?.at) ?? near;
    comparison.addSelectors(former, block, near);
    if (block) comparison.addLines(former, block);
  }
  const kept = today.flatMap((block) => (pairs.has(block) ? [[block, pairs.get(block) as StoredBlock] as const] : []));
  const sure = [...comparison.edits.toReversed(), ...imageEdits(oldEntries, entries), ...findMoves(rules, old, kept)];
  return (sure.length > 0 ? sure : comparison.doubtful).sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

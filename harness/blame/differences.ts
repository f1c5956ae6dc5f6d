import { basename } from "node:path";
import { nearest } from "../diagnostics/suggest.ts";
import type { Origin } from "../style/origin.ts";
import type { Theme } from "../style/theme.ts";
import type { Widget } from "../widgets/widget.ts";
import type { Cause } from "./cause.ts";
import { type Declaration, Declarations, isList } from "./declarations.ts";
import { type Entry, IMAGE_BLOCK, identityOf, SECTIONS, slotOf } from "./entry.ts";
import type { Dependency } from "./snapshot.ts";

/** An entry that differs between a baseline's snapshot and today's shot. */
export interface Difference {
  readonly kind: Cause["kind"];
  /** Today's, or the old one where it is gone. */
  readonly entry: Entry;
  readonly before: Entry | undefined;
  /** Today's line, unless it is gone. */
  readonly origin?: Origin | undefined;
  /** Unknown when the shot no longer reads the entry. */
  readonly readers?: ReadonlySet<Widget> | undefined;
}

type Successor = Entry & Partial<Pick<Dependency, "origin" | "readers">>;

function changed(before: Entry, entry: Successor, kind: Cause["kind"] = "changed"): Difference {
  return { kind, entry, before, origin: entry.origin, readers: entry.readers };
}

function removed(before: Entry, kind: Cause["kind"] = "removed"): Difference {
  return { kind, entry: before, before };
}

/** The words that one text has and the other lacks. */
function strayWords(a: string, b: string): string[] {
  const [first, second] = [a.split(" "), b.split(" ")];
  return [...first.filter((word) => !second.includes(word)), ...second.filter((word) => !first.includes(word))];
}

/** Tells what was edited from what is merely no longer read, by looking each old entry up in today's theme. */
class Comparison {
  readonly #old: ReadonlyMap<string, Entry>;
  readonly #now: ReadonlyMap<string, Dependency>;
  readonly #fresh: readonly Dependency[];
  readonly #theme: Theme;
  readonly #declarations: Declarations;

  constructor(old: readonly Entry[], now: ReadonlyMap<string, Dependency>, theme: Theme) {
    this.#old = new Map(old.map((entry) => [identityOf(entry), entry]));
    this.#now = now;
    this.#fresh = [...now].flatMap(([identity, dependency]) => (this.#old.has(identity) ? [] : dependency));
    this.#theme = theme;
    this.#declarations = Declarations.of(theme.sheet);
  }

  get differences(): Difference[] {
    const unread = [...this.#old].flatMap(([identity, entry]) => (this.#now.has(identity) ? [] : entry));
    const edited = unread.flatMap((entry) => this.#fateOf(entry) ?? []);
    const taken = new Set(edited.map(({ entry }) => identityOf(entry)));
    const added = this.#fresh.filter((entry) => !taken.has(identityOf(entry)));
    return [...edited, ...added.flatMap((entry) => this.#arrivalOf(entry, unread) ?? [])];
  }

  #fateOf(old: Entry): Difference | undefined {
    const successor = this.#fresh.find((entry) => slotOf(entry) === slotOf(old));
    switch (old.section) {
      case SECTIONS.scene:
        return undefined;
      case SECTIONS.files:
        return this.#isRead(old.property) ? undefined : removed(entryOfInclude(old));
      case SECTIONS.errors:
        return successor ? undefined : removed(old, "error");
      case SECTIONS.images:
        return successor && changed(old, successor, "image");
      case SECTIONS.order:
        return this.#reversalOf(old);
      default:
        return isList(old) ? this.#fateInList(old, successor) : this.#fateOfValue(old, successor);
    }
  }

  #isRead(name: string): boolean {
    return this.#theme.sources.some((file) => basename(file) === name);
  }

  #reversalOf(old: Entry): Difference | undefined {
    const reversed = { ...old, property: old.text.replace(/^over /, ""), text: `over ${old.property}` };
    const found = this.#fresh.find((entry) => identityOf(entry) === identityOf(reversed));
    return found && changed(old, found, "reordered");
  }

  #fateOfValue(old: Entry, successor: Dependency | undefined): Difference | undefined {
    const declared = this.#declarations.inSlotOf(old);
    if (old.block !== undefined && !this.#exists(blockOf(old))) return undefined;
    if (old.block !== undefined && !successor && this.#exists(old)) return undefined;
    const today = successor ?? declared.at(-1);
    if (!today) return removed(old);
    return today.text === old.text ? undefined : changed(old, today);
  }

  #exists(entry: Entry): boolean {
    return this.#declarations.inSlotOf(entry).some(({ text }) => text === entry.text);
  }

  #fateInList(old: Entry, successor: Dependency | undefined): Difference | undefined {
    if (this.#exists(old)) return undefined;
    const today = old.section === SECTIONS.rules ? (successor ?? this.#respelled(old)) : this.#reconditioned(old);
    return today ? changed(old, today) : removed(old);
  }

  /** The rule that attaches the same style with nearly the same pattern. */
  #respelled({ property, text }: Entry): Declaration | undefined {
    const { styleRules, bindingRules } = this.#theme.sheet;
    const rules = [...styleRules, ...bindingRules]
      .map(({ origin }) => this.#declarations.name(origin))
      .filter((rule) => rule.text === text && !this.#old.has(identityOf(rule)));
    const isSibling = (name: string): boolean => /[HV]/.test(name) && /[HV]/.test(property);
    const name = nearest(
      property,
      rules.map((rule) => rule.property).filter((each) => !isSibling(each)),
    );
    return rules.find((rule) => rule.property === name);
  }

  /** The image block that has the old one's lines, under conditions that differ in one place. */
  #reconditioned(old: Entry): Successor | undefined {
    const lines = [...this.#old.values()].filter(({ section, block }) => section === old.section && block === old.text);
    const candidates = this.#declarations.inSlotOf(old).filter((block) => {
      if (this.#old.has(identityOf(block)) || strayWords(block.text, old.text).length > 2) return false;
      const fields = this.#declarations.fieldsOf(block);
      return lines.every((line) =>
        fields.some(({ property, text }) => property === line.property && text === line.text),
      );
    });
    const [block] = candidates.sort(
      (a, b) => strayWords(a.text, old.text).length - strayWords(b.text, old.text).length,
    );
    if (!block) return undefined;
    const stray = strayWords(block.text, old.text);
    return {
      ...block,
      origin: (this.#declarations.fieldsOf(block).find(({ text }) => stray.includes(text)) ?? block).origin,
    };
  }

  #arrivalOf(entry: Dependency, unread: readonly Entry[]): Difference | undefined {
    const { section, property, origin, readers } = entry;
    if (section === SECTIONS.errors) return { kind: "error", entry, before: undefined, origin };
    if (DERIVED_SECTIONS.has(section)) return undefined;
    if (entry.block !== undefined && !this.#old.has(identityOf(blockOf(entry)))) return undefined;
    const before = isList(entry)
      ? undefined
      : unread.find((old) => old.property === property && old.block === entry.block);
    return { kind: "added", entry, before, origin, readers };
  }
}

/** A new entry in one of these only follows from another difference. */
const DERIVED_SECTIONS: ReadonlySet<string> = new Set([
  SECTIONS.scene,
  SECTIONS.files,
  SECTIONS.images,
  SECTIONS.order,
]);

function blockOf(field: Entry): Entry {
  return { ...field, block: undefined, property: IMAGE_BLOCK, text: field.block ?? "" };
}

function entryOfInclude(file: Entry): Entry {
  return { ...file, property: "include", text: JSON.stringify(file.property) };
}

export function findDifferences(
  old: readonly Entry[],
  now: ReadonlyMap<string, Dependency>,
  theme: Theme,
): Difference[] {
  return new Comparison(old, now, theme).differences;
}

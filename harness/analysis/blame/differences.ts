import { basename } from "node:path";
import type { Declarations, OldEntries } from "../../model/declarations.ts";
import { type Entry, entryOf, IMAGE_BLOCK, identityOf, SECTIONS, slotOf } from "../../model/entry.ts";
import type { LoadedTheme, ShotElement, ThemeEdit } from "../../model/shot.ts";
import type { Cause } from "./cause.ts";
import type { Dependency } from "./dependencies.ts";
import { linesUsing } from "./source-lines.ts";

/** An entry that differs between a baseline's snapshot and today's shot. */
export interface Difference extends Omit<ThemeEdit, "kind"> {
  readonly kind: Cause["kind"];
  /** Unknown when the shot no longer reads the entry. */
  readonly readers?: ReadonlySet<ShotElement> | undefined;
}

type Successor = Entry & Partial<Pick<Dependency, "origin" | "readers">>;

/** A new entry in one of these only follows from another difference. */
const DERIVED: ReadonlySet<string> = new Set([
  SECTIONS.scene,
  SECTIONS.files,
  SECTIONS.images,
  SECTIONS.order,
  SECTIONS.specimens,
]);

function changed(before: Entry, entry: Successor, kind: Cause["kind"] = "changed"): Difference {
  return { kind, entry, before, origin: entry.origin, readers: entry.readers };
}

function removed(before: Entry, kind: Cause["kind"] = "removed"): Difference {
  return { kind, entry: before, before };
}

function blockOf(field: Entry): Entry {
  return { ...field, block: undefined, property: IMAGE_BLOCK, text: field.block ?? "" };
}

/** Tells what was edited from what is merely no longer read, by looking each old entry up in today's theme. */
class Comparison {
  readonly #old: OldEntries;
  readonly #now: ReadonlyMap<string, Dependency>;
  readonly #fresh: readonly Dependency[];
  readonly #theme: LoadedTheme;
  readonly #declarations: Declarations;

  constructor(old: readonly Entry[], now: ReadonlyMap<string, Dependency>, theme: LoadedTheme) {
    this.#old = new Map(old.map((entry) => [identityOf(entry), entry]));
    this.#now = now;
    this.#fresh = [...now].flatMap(([identity, dependency]) => (this.#old.has(identity) ? [] : dependency));
    this.#theme = theme;
    this.#declarations = theme.declarations;
  }

  get differences(): Difference[] {
    const unread = [...this.#old].flatMap(([identity, entry]) => (this.#now.has(identity) ? [] : entry));
    const edited = unread.flatMap((entry) => this.#fateOf(entry) ?? []);
    const taken = new Set(edited.map(({ entry }) => identityOf(entry)));
    const added = this.#fresh.filter((entry) => !taken.has(identityOf(entry)));
    return [
      ...edited,
      ...added.flatMap((entry) =>
        [this.#lostColorOf(entry, unread) ?? [], this.#arrivalOf(entry, unread) ?? []].flat(),
      ),
    ];
  }

  #fateOf(old: Entry): Difference | undefined {
    const successor = this.#fresh.find((entry) => slotOf(entry) === slotOf(old));
    switch (old.section) {
      case SECTIONS.scene:
      case SECTIONS.specimens:
        return undefined;
      case SECTIONS.files:
        return this.#fateOfFile(old);
      case SECTIONS.errors:
        return successor ? undefined : removed(old, "error");
      case SECTIONS.images:
        return successor && changed(old, successor, "image");
      case SECTIONS.order:
        return this.#reversalOf(old);
      default:
        return this.#declarations.isList(old) ? this.#fateInList(old, successor) : this.#fateOfValue(old, successor);
    }
  }

  #fateOfFile(old: Entry): Difference | undefined {
    if (this.#theme.sources.some((file) => basename(file) === old.property)) return undefined;
    return removed({ ...old, property: "include", text: JSON.stringify(old.property) });
  }

  #reversalOf(old: Entry): Difference | undefined {
    const reversed = { ...old, property: old.text.replace(/^over /, ""), text: `over ${old.property}` };
    const found = this.#fresh.find((entry) => identityOf(entry) === identityOf(reversed));
    return found && changed(old, found, "reordered");
  }

  #fateOfValue(old: Entry, successor: Dependency | undefined): Difference | undefined {
    if (successor) return changed(old, successor);
    if (this.#exists(old) || (old.block !== undefined && !this.#exists(blockOf(old)))) return undefined;
    const today = this.#declarations.inSlotOf(old).at(-1);
    return today && !this.#old.has(identityOf(today)) ? changed(old, today) : removed(old);
  }

  #exists(entry: Entry): boolean {
    return this.#declarations.inSlotOf(entry).some(({ text }) => text === entry.text);
  }

  #fateInList(old: Entry, successor: Dependency | undefined): Difference | undefined {
    if (this.#exists(old)) return undefined;
    const today =
      (old.section === SECTIONS.rules ? successor : undefined) ?? this.#declarations.renamed(old, this.#old);
    return today ? changed(old, today) : removed(old);
  }

  /** A colour that this shot never read is in no snapshot. If several lines miss it, they are not what was edited. */
  #lostColorOf({ section, text }: Entry, unread: readonly Entry[]): Difference | undefined {
    const name = section === SECTIONS.errors ? / @(\S+) is not defined/.exec(text)?.[1] : undefined;
    if (!name || unread.some(({ property }) => property === name) || linesUsing(this.#theme, name) < 2)
      return undefined;
    return { kind: "removed", entry: entryOf(SECTIONS.globals, name, ""), before: undefined };
  }

  #arrivalOf(entry: Dependency, unread: readonly Entry[]): Difference | undefined {
    const { section, property, origin, readers } = entry;
    if (section === SECTIONS.errors) return { kind: "error", entry, before: undefined, origin };
    if (DERIVED.has(section)) return undefined;
    if (entry.block !== undefined && !this.#old.has(identityOf(blockOf(entry)))) return undefined;
    const before = this.#declarations.isList(entry)
      ? undefined
      : unread.find((old) => old.property === property && old.block === entry.block);
    return { kind: "added", entry, before, origin, readers };
  }
}

export function findDifferences(
  old: readonly Entry[],
  now: ReadonlyMap<string, Dependency>,
  theme: LoadedTheme,
): Difference[] {
  return new Comparison(old, now, theme).differences;
}

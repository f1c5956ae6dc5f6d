import { basename, dirname, isAbsolute } from "node:path";
import { remember } from "../../../base/cache/remember.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { nearest } from "../../../base/diagnostics/suggest.ts";
import type { Declaration, Declarations, Inventory, OldEntries } from "../../../model/declarations.ts";
import { type Entry, entryOf, identityOf, SECTIONS, slotOf, styleSection } from "../../../model/entry.ts";
import type { Origin, Read } from "../../../model/origin.ts";
import { SELECTOR } from "../css/cascade.ts";
import type { HeadedBlock } from "../css/sheet.ts";
import { VERSION_FOLDERS } from "../theme/find.ts";
import type { CssTheme } from "../theme/theme.ts";
import { Catalog } from "./catalog.ts";

/** A selector that differs in more letters than this is another one, and not the same one edited. */
const MOST_EDITS = 12;

function sectionOf({ section, property }: Entry): string {
  return section === SECTIONS.rules ? entryOf(styleSection(property), "", "").section : section;
}

/**
 * All that a GTK 3 theme declares, under the names that snapshots use. Each selector is a line of `rules` and a style of
 * its own, with the declarations of all its blocks. Colours and settings are `globals`.
 */
export class SheetDeclarations implements Declarations {
  readonly #theme: CssTheme;
  readonly #named = new Map<Origin, Declaration>();
  #sections: Map<string, HeadedBlock[]> | undefined;

  constructor(theme: CssTheme) {
    this.#theme = theme;
  }

  name(origin: Origin): Declaration {
    return remember(this.#named, origin, () => {
      const { property, text, style, uses = [] } = origin;
      if (style !== undefined && property === SELECTOR) return { origin, ...entryOf(SECTIONS.rules, text, SELECTOR) };
      const section = style === undefined ? SECTIONS.globals : styleSection(style);
      return { origin, ...entryOf(section, property, text, { uses: uses.map((used) => used.property) }) };
    });
  }

  inSlotOf(entry: Entry): readonly Declaration[] {
    const slot = slotOf(entry);
    return this.#originsNear(entry)
      .map((origin) => this.name(origin))
      .filter((declaration) => slotOf(declaration) === slot);
  }

  isList({ section }: Entry): boolean {
    return section === SECTIONS.rules;
  }

  /** The most alike of the new selectors whose blocks have all that the lost one gave. */
  renamed(lost: Entry, old: OldEntries): Declaration | undefined {
    const section = sectionOf(lost);
    const given = [...old.values()].filter((entry) => entry.section === section);
    const hasAll = ({ block }: HeadedBlock): boolean =>
      given.every(({ property, text }) =>
        block.declarations.some((each) => each.property === property && each.value.text === text),
      );
    const candidates = this.#theme.sheet.rules
      .filter(hasAll)
      .map((rule) => this.name(this.#theme.prepared.selectorOf(rule)))
      .filter((selector) => !old.has(identityOf(selector)));
    const found = nearest(
      lost.property,
      candidates.map(({ property }) => property),
      given.length > 0 ? MOST_EDITS : 2,
    );
    return candidates.find(({ property }) => property === found);
  }

  /** The first line of a value that was not there before. */
  editedPlace(before: Entry, after: Entry): Position | undefined {
    const value = this.#rulesOf(after)
      .flatMap(({ block }) => block.declarations)
      .findLast((each) => each.property === after.property && each.value.text === after.text)?.value;
    const index = value?.lines.findIndex((line) => !before.text.includes(line.replace(/\s+/g, " ").trim())) ?? -1;
    return value && index >= 0 ? { ...value.at, line: value.at.line + index } : undefined;
  }

  /** The selector of a lost declaration, or the first colour for a lost colour. */
  surroundingsOf(entry: Entry): Position | undefined {
    if (entry.section === SECTIONS.globals) return this.#theme.sheet.colors[0]?.name.at;
    return this.#rulesOf(entry).at(-1)?.span.at;
  }

  /** A selector reaches the descendants of what it matches. */
  isInherited(): boolean {
    return true;
  }

  usedBy({ origin }: Read): (Origin | undefined)[] {
    return [origin];
  }

  inventory(): Inventory {
    const { sheet, prepared, css } = this.#theme;
    const { blocks, dead } = Catalog.of(this.#theme);
    const declarations = [...blocks.keys()].flatMap((block) => block.declarations);
    const imagesOf = (some: typeof declarations): Set<string> =>
      new Set(some.flatMap(({ files }) => files).filter(isAbsolute));
    const [images, liveImages] = [imagesOf(declarations), imagesOf(declarations.filter((each) => !dead.has(each)))];
    return {
      declarations: [...sheet.colors, ...declarations].map((each) => ({
        origin: prepared.colors.originOf(each),
        dead: dead.get(each),
      })),
      images: [...images],
      deadImages: [...images].filter((file) => !liveImages.has(file)),
      // A sheet that lies in no folder of its own may have anything beside it.
      imageFolders: VERSION_FOLDERS.includes(basename(dirname(css))) ? [dirname(css)] : [],
    };
  }

  /** The rules with an entry's selector. */
  #rulesOf(entry: Entry): readonly HeadedBlock[] {
    if (!this.#sections) {
      this.#sections = new Map();
      for (const rule of [...this.#theme.sheet.rules, ...this.#theme.sheet.atBlocks]) {
        remember(this.#sections, sectionOf(this.name(this.#theme.prepared.selectorOf(rule))), () => []).push(rule);
      }
    }
    return this.#sections.get(sectionOf(entry)) ?? [];
  }

  /** Among these are all that can stand in an entry's slot. */
  #originsNear(entry: Entry): Origin[] {
    const { prepared, settings } = this.#theme;
    if (entry.section === SECTIONS.globals) {
      const color = prepared.colors.definitions.get(entry.property);
      return [settings.get(entry.property) ?? [], color ? prepared.colors.originOf(color) : []].flat();
    }
    return this.#rulesOf(entry).flatMap((rule) =>
      entry.section === SECTIONS.rules
        ? prepared.selectorOf(rule)
        : rule.block.declarations.map((declaration) => prepared.originsOf(rule, declaration).origin),
    );
  }
}

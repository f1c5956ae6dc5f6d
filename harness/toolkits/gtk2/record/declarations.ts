import { remember } from "../../../base/cache/remember.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Declaration, Declarations, Inventory, OldEntries } from "../../../model/declarations.ts";
import { type Entry, entryOf, IMAGE_BLOCK, SECTIONS, slotOf, styleSection } from "../../../model/entry.ts";
import type { Origin, Read } from "../../../model/origin.ts";
import { imageRulesOf } from "../engines/pixmap/declared-rules.ts";
import type { RcStyle } from "../rc/rc-style.ts";
import type { Sheet } from "../rc/sheet.ts";
import { carriersOf } from "./carriers.ts";
import { misspeltRule, reconditionedBlock } from "./counterparts.ts";
import { inventoryOf } from "./inventory.ts";

/** Of blocks with the same conditions, only the first can ever draw. */
function liveFieldsOf(style: RcStyle): Origin[] {
  const firsts = new Map(
    imageRulesOf(style)
      .toReversed()
      .map(({ rule }) => [rule.description, rule]),
  );
  return [...firsts.values()].flatMap(({ fields }) => [...fields.values()].map(({ origin }) => origin));
}

/** All that a theme's gtkrc files declare, under the names that snapshots use. */
export class SheetDeclarations implements Declarations {
  readonly #sheet: Sheet;
  readonly #gtkrc: string | undefined;
  readonly #sections = new Map<Origin, string>();
  readonly #blocks = new Map<Origin, string>();
  readonly #named = new Map<Origin, Declaration>();
  #slots: Map<string, Declaration[]> | undefined;

  constructor(sheet: Sheet, gtkrc: string | undefined) {
    this.#sheet = sheet;
    this.#gtkrc = gtkrc;
    for (const { origin } of [...sheet.styleRules, ...sheet.bindingRules]) this.#sections.set(origin, SECTIONS.rules);
    for (const [name, entries] of sheet.bindingSets) {
      for (const { origin } of entries) this.#sections.set(origin, `binding ${JSON.stringify(name)}`);
    }
    for (const { rule } of [...sheet.styles.values()].flatMap(imageRulesOf)) {
      for (const { origin } of rule.fields.values()) this.#blocks.set(origin, rule.description);
    }
  }

  name(origin: Origin): Declaration {
    return remember(this.#named, origin, () => {
      const { property, text, style, uses = [] } = origin;
      const section = this.#sections.get(origin) ?? (style === undefined ? SECTIONS.globals : styleSection(style));
      const more = { block: this.#blocks.get(origin), uses: uses.map((used) => used.property) };
      return { origin, ...entryOf(section, property, text, more) };
    });
  }

  inSlotOf(entry: Entry): readonly Declaration[] {
    this.#slots ??= this.#fillSlots();
    return this.#slots.get(slotOf(entry)) ?? [];
  }

  isList({ section, block, property }: Entry): boolean {
    return section === SECTIONS.rules || (block === undefined && property === IMAGE_BLOCK);
  }

  renamed(lost: Entry, old: OldEntries): Declaration | undefined {
    if (lost.section !== SECTIONS.rules) {
      return reconditionedBlock(lost, old, this.inSlotOf(lost), (block) => this.#fieldsOf(block));
    }
    const rules = [...this.#sheet.styleRules, ...this.#sheet.bindingRules].map(({ origin }) => this.name(origin));
    return misspeltRule(lost, old, rules);
  }

  /** A stock icon may list its sources over many lines. The first that is new is the one to show. */
  editedPlace(before: Entry, after: Entry): Position | undefined {
    if (!after.property.startsWith("stock[")) return undefined;
    const isNew = ({ origin: { text } }: Declaration): boolean =>
      after.text.includes(text) && !before.text.includes(text);
    return this.inSlotOf(after).find(isNew)?.origin.at;
  }

  /** The first line of what an entry stood in or, for a rule, of the style that it attached. */
  surroundingsOf(entry: Entry): Position | undefined {
    const { section, block, text } = entry;
    if (section === SECTIONS.globals) return this.#sheet.settings.get("gtk-color-scheme")?.origin?.at;
    const blocks = this.inSlotOf({ ...entry, block: undefined, property: IMAGE_BLOCK });
    const enclosing = blocks.find((each) => each.text === block)?.origin.at;
    const named = section === SECTIONS.rules ? text.replace(/ : \w+/, "") : section;
    const sibling = (): Origin | undefined => [...this.#sections].find(([, each]) => each === named)?.[0];
    return enclosing ?? this.#styleOf(named)?.at ?? sibling()?.at;
  }

  isInherited(section: string): boolean {
    return [...this.#sheet.parents].some((name) => styleSection(name) === section);
  }

  usedBy(read: Read): (Origin | undefined)[] {
    return [read.origin, read.rule, ...carriersOf(this.#sheet).of(read)];
  }

  inventory(): Inventory {
    return inventoryOf(this.#sheet, this.#gtkrc);
  }

  /** The style that a section is named after, if it still exists. */
  #styleOf(section: string): RcStyle | undefined {
    return [...this.#sheet.styles.values()].find(({ name }) => styleSection(name) === section);
  }

  /** The lines of an image block. */
  #fieldsOf({ section, origin }: Declaration): Declaration[] {
    const style = this.#styleOf(section);
    const block = style && imageRulesOf(style).find((each) => each.origin === origin);
    return [...(block?.rule.fields.values() ?? [])].map((field) => this.name(field.origin));
  }

  #fillSlots(): Map<string, Declaration[]> {
    const { declarations, styles, stockTables } = this.#sheet;
    const stocks = stockTables.flatMap((table) => [...table.values()].flatMap(({ origin }) => origin ?? []));
    const parents = [...styles.values()].flatMap(({ parent }) => parent ?? []);
    const fields = [...styles.values()].flatMap(liveFieldsOf);
    const skipped = [...styles.values()].flatMap((style) =>
      [...style.skipped.values()].flatMap(({ origin }) => origin ?? []),
    );
    const slots = new Map<string, Declaration[]>();
    for (const origin of [...declarations, ...fields, ...stocks, ...parents, ...skipped]) {
      const declaration = this.name(origin);
      remember(slots, slotOf(declaration), () => []).push(declaration);
    }
    return slots;
  }
}

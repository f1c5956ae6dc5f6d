import { remember } from "../../../base/cache/remember.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { type Entry, entryOf, IMAGE_BLOCK, SECTIONS, slotOf, styleSection } from "../../../model/entry.ts";
import type { Origin } from "../../../model/origin.ts";
import { imageRulesOf } from "../engines/pixmap/declared-rules.ts";
import type { RcStyle } from "../rc/rc-style.ts";
import type { Sheet } from "../rc/sheet.ts";

/** An entry with the line that it comes from today. */
export interface Declaration extends Entry {
  readonly origin: Origin;
}

/** Whether a slot holds a list of values, and not only the last one. */
export function isList({ section, block, property }: Entry): boolean {
  return section === SECTIONS.rules || (block === undefined && property === IMAGE_BLOCK);
}

/** Of blocks with the same conditions, only the first can ever draw. */
function liveFieldsOf(style: RcStyle): Origin[] {
  const firsts = new Map(
    imageRulesOf(style)
      .toReversed()
      .map(({ rule }) => [rule.description, rule]),
  );
  return [...firsts.values()].flatMap(({ fields }) => [...fields.values()].map(({ origin }) => origin));
}

/** All that a theme declares, whether or not a shot reads it, under the names that snapshots use. */
export class Declarations {
  static readonly #known = new WeakMap<Sheet, Declarations>();
  readonly #sheet: Sheet;
  readonly #sections = new Map<Origin, string>();
  readonly #blocks = new Map<Origin, string>();
  readonly #named = new Map<Origin, Declaration>();
  #slots: Map<string, Declaration[]> | undefined;

  private constructor(sheet: Sheet) {
    this.#sheet = sheet;
    for (const { origin } of [...sheet.styleRules, ...sheet.bindingRules]) this.#sections.set(origin, SECTIONS.rules);
    for (const [name, entries] of sheet.bindingSets) {
      for (const { origin } of entries) this.#sections.set(origin, `binding ${JSON.stringify(name)}`);
    }
    for (const { rule } of [...sheet.styles.values()].flatMap(imageRulesOf)) {
      for (const { origin } of rule.fields.values()) this.#blocks.set(origin, rule.description);
    }
  }

  static of(sheet: Sheet): Declarations {
    return remember(Declarations.#known, sheet, () => new Declarations(sheet));
  }

  name(origin: Origin): Declaration {
    return remember(this.#named, origin, () => {
      const { property, text, style, uses = [] } = origin;
      const section = this.#sections.get(origin) ?? (style === undefined ? SECTIONS.globals : styleSection(style));
      const more = { block: this.#blocks.get(origin), uses: uses.map((used) => used.property) };
      return { origin, ...entryOf(section, property, text, more) };
    });
  }

  /** What stands in an entry's slot today, in the order read. */
  inSlotOf(entry: Entry): readonly Declaration[] {
    this.#slots ??= this.#fillSlots();
    return this.#slots.get(slotOf(entry)) ?? [];
  }

  /** The style that a section is named after, if it still exists. */
  styleOf(section: string): RcStyle | undefined {
    return [...this.#sheet.styles.values()].find(({ name }) => styleSection(name) === section);
  }

  /** The lines that name a style's parent, that one's parent, and so on. */
  parentsOf(style: RcStyle): Set<Origin> {
    const parents = new Set(style.parent && [style.parent]);
    for (const { text } of parents) {
      const next = this.#sheet.styles.get(JSON.parse(text))?.parent;
      if (next) parents.add(next);
    }
    return parents;
  }

  /** The lines of an image block. */
  fieldsOf({ section, origin }: Declaration): Declaration[] {
    const style = this.styleOf(section);
    const block = style && imageRulesOf(style).find((each) => each.origin === origin);
    return [...(block?.rule.fields.values() ?? [])].map((field) => this.name(field.origin));
  }

  /** The first line of what an entry stood in or, for a rule, of the style that it attached. */
  surroundingsOf(entry: Entry): Position | undefined {
    const { section, block, text } = entry;
    const blocks = this.inSlotOf({ ...entry, block: undefined, property: IMAGE_BLOCK });
    const enclosing = blocks.find((each) => each.text === block)?.origin.at;
    const named = section === SECTIONS.rules ? text.replace(/ : \w+/, "") : section;
    const sibling = (): Origin | undefined => [...this.#sections].find(([, each]) => each === named)?.[0];
    return enclosing ?? this.styleOf(named)?.at ?? sibling()?.at;
  }

  #fillSlots(): Map<string, Declaration[]> {
    const { declarations, styles } = this.#sheet;
    const tables = new Set([...styles.values()].flatMap(({ stocks }) => [...stocks]));
    const stocks = [...tables].flatMap((table) => [...table.values()].flatMap(({ origin }) => origin ?? []));
    const parents = [...styles.values()].flatMap(({ parent }) => parent ?? []);
    const fields = [...styles.values()].flatMap(liveFieldsOf);
    const slots = new Map<string, Declaration[]>();
    for (const origin of [...declarations, ...fields, ...stocks, ...parents]) {
      const declaration = this.name(origin);
      remember(slots, slotOf(declaration), () => []).push(declaration);
    }
    return slots;
  }
}

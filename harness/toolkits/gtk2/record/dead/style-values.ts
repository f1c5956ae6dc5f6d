// What one style holds once all files are read, and what becomes of each value under stronger styles.
import type { DeadReason } from "../../../../model/declarations.ts";
import type { Declared, Origin } from "../../../../model/origin.ts";
import { type DeclaredRule, imageRulesOf } from "../../engines/pixmap/declared-rules.ts";
import type { RcStyle, Table } from "../../rc/rc-style.ts";
import { findProperty, GTK_CLASSES } from "../../style/properties.ts";
import {
  BORROWED_PROPERTIES,
  INFO_BAR_COLORS,
  LOOKED_UP_COLORS,
  whyOptionIgnored,
  whyPropertyIgnored,
} from "./ignored.ts";
import { BlockIndex, whyNeverChosen } from "./image-blocks.ts";
import { hiddenBy, overriddenBy } from "./reasons.ts";

/** A line of a style, with the reason why it cannot reach some widgets, if there is one. */
export interface Outcome {
  /** As in a `Read`. */
  readonly key: string;
  readonly origin: Origin;
  readonly dead: DeadReason | undefined;
}

/** The keys under which a widget of the class `type` looks for a style property before it tries `owner::name`. */
function nearerKeys(owner: string, name: string, type: string): string[] {
  if (BORROWED_PROPERTIES.has(name)) return [];
  const owners = findProperty(GTK_CLASSES.ancestry(type), name)?.owners ?? [];
  return owners.slice(0, Math.max(0, owners.indexOf(owner))).map((nearer) => `${nearer}::${name}`);
}

export class StyleValues {
  /** By key. A stock icon has a line for each of its sources, and any other value has one. */
  readonly #lines = new Map<string, readonly Origin[]>();
  readonly #engine: string | undefined;
  readonly #blocks: readonly Outcome[];
  readonly #rules: readonly DeclaredRule[];
  readonly #index = new BlockIndex();

  constructor(style: RcStyle) {
    const { colors, thickness, pixmaps, properties, font, engine, skipped, stocks, symbolic } = style;
    const tables: Table<unknown>[] = [colors, thickness, pixmaps, properties, skipped];
    for (const table of tables) for (const [key, declared] of table) this.#add(key, declared);
    this.#add("font", font);
    this.#add("engine", engine && { value: engine.name, origin: engine.origin });
    for (const [name, declared] of engine?.options ?? []) this.#add(`${engine?.name}.${name}`, declared);
    for (const [id, { value }] of [...stocks].toReversed().flatMap((table) => [...table])) {
      const sources = value.map(({ origin }) => origin);
      this.#lines.set(`stock[${id}]`, sources);
    }
    for (const name of LOOKED_UP_COLORS) {
      const declared = [...symbolic].find((table) => table.has(name))?.get(name);
      // Every style holds the whole colour scheme. That alone gives a rule an effect only for an info bar.
      if (declared?.origin?.style !== undefined || INFO_BAR_COLORS.has(name)) this.#add(`@${name}`, declared);
    }
    this.#engine = engine?.name;
    this.#rules = imageRulesOf(style);
    this.#blocks = this.#rules.map((block) => {
      const earlier = this.#index.hiding(block.rule.conditions);
      this.#index.add(block);
      const dead = whyNeverChosen(block.rule) ?? (earlier && hiddenBy(earlier.origin));
      return { key: `${this.#engine}.image`, origin: block.origin, dead };
    });
  }

  /** The line that gives the value for a key. */
  lineFor(key: string): Origin | undefined {
    return this.#lines.get(key)?.[0];
  }

  /** What becomes of each line on widgets that all belong to the class `type`, and all have the `stronger` styles too. */
  outcomes(type: string, stronger: readonly StyleValues[]): Outcome[] {
    const values = [...this.#lines].flatMap(([key, origins]) => {
      const dead = this.#whyUnread(key, type, stronger);
      return origins.map((origin) => ({ key, origin, dead }));
    });
    const rivals = stronger.filter((other) => other.#engine === this.#engine);
    const blocks = this.#blocks.map(({ key, origin, dead }, index) => {
      const conditions = this.#rules[index]?.rule.conditions ?? {};
      const rival = rivals.map((other) => other.#index.hiding(conditions)).find(Boolean);
      return { key, origin, dead: dead ?? (rival && hiddenBy(rival.origin)) };
    });
    return [...values, ...blocks];
  }

  #add(key: string, declared: Declared<unknown> | undefined): void {
    if (declared?.origin) this.#lines.set(key, [declared.origin]);
  }

  #whyUnread(key: string, type: string, stronger: readonly StyleValues[]): DeadReason | undefined {
    const [, owner, name] = /^([\w-]+)::(.*)$/.exec(key) ?? [];
    const ignored = owner && name ? whyPropertyIgnored(owner, name, type) : whyOptionIgnored(key);
    if (ignored) return ignored;
    const firstFor = (wanted: string, styles: readonly StyleValues[]): Origin | undefined =>
      styles.find((style) => style.#lines.has(wanted))?.lineFor(wanted);
    const nearer = owner && name ? nearerKeys(owner, name, type) : [];
    const winner = nearer.map((each) => firstFor(each, [...stronger, this])).find(Boolean) ?? firstFor(key, stronger);
    // Fonts are merged, so another line may leave some part of this one.
    return winner && (key !== "font" || winner === this.lineFor(key)) ? overriddenBy(winner) : undefined;
  }
}

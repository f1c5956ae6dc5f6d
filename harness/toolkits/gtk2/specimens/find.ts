// Chooses a theme's specimens. For each line that no scene uses, tiles are tried until one does use it. A tile is kept only
// for the line that it was tried for, so a line that nothing can show has no say in the result.
import { remember } from "../../../base/cache/remember.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { byText } from "../../../base/files/paths.ts";
import { isInFile, type Origin } from "../../../model/origin.ts";
import type { Variant } from "../../../model/render.ts";
import { type IsUsed, type Specimen, type SpecimenSheets, VALUES_SHEET } from "../../../model/specimens.ts";
import { pagesOf, tooMany } from "../../common/specimens/pages.ts";
import type { PatternRule } from "../rc/sheet.ts";
import { findDead } from "../record/dead/find-dead.ts";
import { LOOKED_UP_COLORS } from "../record/dead/ignored.ts";
import type { Shared } from "../render/paint-window.ts";
import type { Theme } from "../style/theme.ts";
import { sheetFor } from "./applications.ts";
import { type Goal, goalsOf } from "./goals.ts";
import { rulesByPattern } from "./rule-values.ts";
import { Search } from "./search.ts";
import { Stage } from "./stage.ts";
import { describePattern, formatTile, globalTile, ruleTile, type Tile } from "./tile.ts";

/** A sheet with more patterns, or a table with more rows, than this is split. */
const MOST_PATTERNS = 32;
const MOST_ROWS = 160;
const RULES_SHEET = "rules";

interface Chosen {
  readonly tile: Tile;
  readonly origin: Origin;
  readonly isForRule: boolean;
}

function toSpecimen({ tile, origin: { at, property, text, style }, isForRule }: Chosen): Specimen {
  return { text: formatTile(tile), shows: { at, property, text, style }, isForRule };
}

function inOrder(rules: readonly PatternRule[]): PatternRule[] {
  return rules.toSorted((a, b) => byText(describePattern(a), describePattern(b)) || b.order - a.order);
}

class Finder {
  readonly #theme: Theme;
  readonly #stage: Stage;
  readonly #search: Search;
  readonly #isWanted: (origin: Origin | undefined) => origin is Origin;
  readonly #isLive: (line: { readonly origin: Origin }) => boolean;
  readonly #goals = new Map<string, Goal[]>();
  /** The lines that any sheet shows. */
  readonly #shown = new Set<Origin>();
  #count = 0;

  constructor(shared: Shared, variant: Variant, isUsed: IsUsed) {
    const dead = findDead(shared.theme.sheet);
    this.#theme = shared.theme;
    this.#stage = new Stage(shared, variant, () => undefined);
    this.#search = new Search(this.#stage);
    this.#isWanted = (origin): origin is Origin => isInFile(origin) && !dead.has(origin) && !isUsed(origin);
    this.#isLive = ({ origin }) => isInFile(origin) && !dead.has(origin);
  }

  find(): SpecimenSheets {
    const rules = inOrder(this.#theme.sheet.styleRules.filter(this.#isLive));
    const unreached = rules.filter(({ origin }) => this.#isWanted(origin)).length;
    if (unreached > LIMITS.specimens)
      throw tooMany(`${unreached} rules that no scene reaches need specimens`, LIMITS.specimens);
    const bySheet = new Map<string, PatternRule[]>();
    for (const rule of rules.filter((each) => this.#isWanted(each.origin) || this.#goalsOf(each).length > 0)) {
      const namesOnlyGtk = this.#stage.chainOf(rule).links.every(({ source }) => source === "gtk");
      remember(bySheet, sheetFor(rule.pattern, namesOnlyGtk), () => []).push(rule);
    }
    const pictures = [...bySheet].flatMap(([name, own]) =>
      pagesOf(name, this.#sheetOf(own), ({ tile }) => describePattern(tile), MOST_PATTERNS),
    );
    const values = [...this.#valuesOf(rules), ...this.#keys(), ...this.#globals()];
    const tables = Object.entries({ [VALUES_SHEET]: values, [RULES_SHEET]: this.#patterns() }).flatMap(([name, rows]) =>
      pagesOf(name, rows, ({ tile }) => formatTile(tile), MOST_ROWS),
    );
    const pages = [...pictures, ...tables];
    return Object.fromEntries(pages.map(([name, chosen]) => [name, chosen.map(toSpecimen)]));
  }

  #goalsOf({ target }: PatternRule): Goal[] {
    return remember(this.#goals, target, () => {
      const style = this.#theme.sheet.styles.get(target);
      return style ? goalsOf(style).filter(({ origin }) => this.#isWanted(origin)) : [];
    });
  }

  #choose(tile: Tile, origin: Origin, isForRule = false): Chosen {
    if (++this.#count > LIMITS.specimens) throw tooMany("the theme needs too many specimens", LIMITS.specimens);
    return { tile, origin, isForRule };
  }

  /** Each sheet shows all that its own rules bring, so that no sheet changes with another's rules. */
  #sheetOf(rules: readonly PatternRule[]): Chosen[] {
    const chosen: Chosen[] = [];
    const shown = new Set<Origin>();
    const keep = (tile: Tile, origin: Origin, isForRule: boolean): void => {
      chosen.push(this.#choose(tile, origin, isForRule));
      for (const used of this.#search.usedBy(tile)) for (const set of [shown, this.#shown]) set.add(used);
    };
    for (const rule of rules) if (this.#isWanted(rule.origin)) keep(this.#search.forRule(rule), rule.origin, true);
    // A real widget in any rule is better than a bare paint call in the first.
    for (const way of ["forWidget", "forUse"] as const) {
      for (const rule of rules) {
        for (const goal of this.#goalsOf(rule)) {
          const tile = shown.has(goal.origin) ? undefined : this.#search[way](rule, goal);
          if (tile) keep(tile, goal.origin, false);
        }
      }
    }
    return chosen;
  }

  #valuesOf(rules: readonly PatternRule[]): Chosen[] {
    return rules.flatMap((rule) =>
      this.#goalsOf(rule).flatMap((goal) => {
        const tile = this.#shown.has(goal.origin) ? undefined : this.#search.forValue(rule, goal);
        if (tile) this.#shown.add(goal.origin);
        return tile ? [this.#choose(tile, goal.origin)] : [];
      }),
    );
  }

  /** Every live pattern has a row, since a picture can read a value and still not show it. */
  #patterns(): Chosen[] {
    return [...rulesByPattern(this.#theme.sheet).values()].flatMap(([first]) =>
      first ? { tile: ruleTile(first.rule), origin: first.origin, isForRule: true } : [],
    );
  }

  /** The keys that no scene presses. A rule that no scene reaches gets a row for each of its keys. */
  #keys(): Chosen[] {
    const { bindingRules, bindingSets } = this.#theme.sheet;
    return inOrder(bindingRules.filter(this.#isLive)).flatMap((rule) =>
      (bindingSets.get(rule.target) ?? []).flatMap(({ accelerator, origin }) => {
        const isForRule = this.#isWanted(rule.origin);
        const tile = (isForRule || this.#isWanted(origin)) && this.#search.forKey(rule, accelerator, origin);
        return tile ? [this.#choose(tile, this.#isWanted(origin) ? origin : rule.origin)] : [];
      }),
    );
  }

  /** Settings, and the colours of the scheme that applications ask for by name. */
  #globals(): Chosen[] {
    const { assignments, scheme } = this.#theme.sheet;
    const settings = assignments.filter(({ owner, name }) => owner === undefined && name !== "gtk-color-scheme");
    const colors = [...scheme].filter(([name]) => LOOKED_UP_COLORS.has(name));
    return [
      // A scene that reads a setting may show only a part of it, as of `gtk-icon-sizes`, so each has its row.
      ...settings.filter(this.#isLive).map(({ name, origin }) => this.#choose(globalTile("setting", name), origin)),
      ...colors.flatMap(([name, { origin }]) =>
        this.#isWanted(origin) ? this.#choose(globalTile("symbol", name), origin) : [],
      ),
    ];
  }
}

export function findSpecimens(shared: Shared, variant: Variant, isUsed: IsUsed): SpecimenSheets {
  return new Finder(shared, variant, isUsed).find();
}

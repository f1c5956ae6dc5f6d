// Where only the order of two lines decides what a widget gets: two rules whose patterns overlap, or two image blocks of one
// style that fit the same paint call. No picture need hold that widget, so the sheet of rules counts who wins.
import { remember } from "../../../base/cache/remember.ts";
import { entryOf, SECTIONS, styleSection } from "../../../model/entry.ts";
import type { ImpliedEntry } from "../../../model/shot.ts";
import { areCompatible } from "../engines/pixmap/conditions.ts";
import { MOST_COMPARED } from "../record/dead/stronger-rules.ts";
import { styleOver } from "../record/elements.ts";
import { Overlaps } from "./overlap.ts";
import type { LiveRule, RuleValue, RuleValues } from "./rule-values.ts";
import { describePattern } from "./tile.ts";

export interface Win {
  /** Says who loses what, in words that depend on no name of a style and no place of a line. */
  readonly text: string;
  readonly order: ImpliedEntry;
}

function nameOf({ key, block }: RuleValue): string {
  return block?.description ?? key;
}

/** Whether a widget that has both can get only one, and would look different with the other. */
function conflict(a: RuleValue, b: RuleValue): boolean {
  return a.text !== b.text && (!a.block || !b.block || areCompatible(a.block.conditions, b.block.conditions));
}

function winText(winner: RuleValue, loser: RuleValue, { rule }: LiveRule): string {
  return `${nameOf(winner)} over ${nameOf(loser)} of ${describePattern(rule)}`;
}

/** Of two `class` rules the nearer class wins, wherever they stand. */
function isDecidedByOrder({ rule: a }: LiveRule, { rule: b }: LiveRule): boolean {
  return a.type === b.type && a.priority === b.priority && (a.type !== "class" || a.pattern === b.pattern);
}

export class Wins {
  readonly #rules: readonly LiveRule[];
  readonly #values: RuleValues;
  readonly #overlaps = new Overlaps();
  readonly #byKey = new Map<LiveRule, ReadonlyMap<string, readonly RuleValue[]>>();

  constructor(rules: readonly LiveRule[], values: RuleValues) {
    this.#rules = rules.length <= MOST_COMPARED ? rules : [];
    this.#values = values;
  }

  of(rule: LiveRule): Win[] {
    const earlier = this.#rules.filter((other) => other.rule.order < rule.rule.order && isDecidedByOrder(rule, other));
    return [...this.#amongBlocks(rule), ...earlier.flatMap((other) => this.#over(rule, other))];
  }

  #over(winner: LiveRule, loser: LiveRule): Win[] {
    const rivals = this.#valuesOf(loser);
    const pairs = [...this.#valuesOf(winner)].flatMap(([key, values]) =>
      (rivals.get(key) ?? []).flatMap((lost) =>
        values.filter((won) => conflict(won, lost)).map((won) => ({ won, lost })),
      ),
    );
    if (pairs.length === 0 || winner.style === loser.style) return [];
    if (winner.rule.pattern !== loser.rule.pattern && !this.#overlaps.between(winner.rule, loser.rule)) return [];
    const order = { entry: styleOver(winner.style, loser.style), origin: winner.origin };
    return pairs.map(({ won, lost }) => ({ text: winText(won, lost, loser), order }));
  }

  /** The first block that fits draws. */
  #amongBlocks(rule: LiveRule): Win[] {
    const inStyle = (value: RuleValue): string => `${nameOf(value)} in ${styleSection(rule.style.name)}`;
    const groups = [...this.#valuesOf(rule).values()].filter(
      (values) => values[0]?.block && values.length <= MOST_COMPARED,
    );
    return groups.flatMap((blocks) =>
      blocks.flatMap((won, index) =>
        blocks
          .slice(index + 1)
          .filter((lost) => conflict(won, lost))
          .map((lost) => ({
            text: winText(won, lost, rule),
            order: { entry: entryOf(SECTIONS.order, inStyle(won), `over ${inStyle(lost)}`), origin: won.origin },
          })),
      ),
    );
  }

  /** Image blocks are kept by their function, in the order that the engine tries them. */
  #valuesOf(rule: LiveRule): ReadonlyMap<string, readonly RuleValue[]> {
    return remember(this.#byKey, rule, () => {
      const byKey = new Map<string, RuleValue[]>();
      for (const value of this.#values.of(rule))
        remember(byKey, `${value.key} ${value.block?.conditions.function}`, () => []).push(value);
      return byKey;
    });
  }
}

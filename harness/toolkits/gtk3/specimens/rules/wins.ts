// Where only the order of two rules decides what a node gets. No picture need hold that node, so the sheet of rules counts who wins.
import { remember } from "../../../../base/cache/remember.ts";
import { hashOf } from "../../../../base/files/hash.ts";
import type { HeadedBlock, Rule } from "../../css/sheet.ts";
import { type Catalog, isRule, namesOf } from "../../record/catalog.ts";
import type { Meanings } from "../meanings.ts";
import { forEachOverlap, type Selector } from "./overlap.ts";

/** A rule with the values that no later rule of its selector replaces. */
interface Contender extends Selector {
  readonly rule: Rule;
  readonly values: Map<string, string | undefined>;
}

export interface Win {
  readonly winner: HeadedBlock;
  readonly loser: HeadedBlock;
}

function contendersOf({ selections }: Catalog, meanings: Meanings): Contender[] {
  const contenders = new Map<Rule, Contender>();
  for (const [text, { winners }] of selections) {
    for (const [name, { rule, declaration }] of winners) {
      if (!isRule(rule)) break;
      const { values } = remember(contenders, rule, () => ({ text, rule, selector: rule.selector, values: new Map() }));
      values.set(name, meanings.of(declaration).get(name));
    }
  }
  return [...contenders.values()].sort((a, b) => a.rule.index - b.rule.index);
}

/** `name` is what the two set differently. It is empty where there are too many rules to tell. */
function forEachWin(
  catalog: Catalog,
  meanings: Meanings,
  visit: (winner: Contender, loser: Contender, name: string) => void,
): void {
  forEachOverlap(contendersOf(catalog, meanings), (later, earlier, isChained) => {
    if (isChained) return visit(later, earlier, "");
    for (const [name, value] of later.values) {
      if ((earlier.values.get(name) ?? value) !== value) visit(later, earlier, name);
    }
  });
}

/** There may be millions of wins, so each only adds a number, which depends on no place of a line and on no block. */
export function summarizeWins(catalog: Catalog, meanings: Meanings): { count: number; sum: number } {
  const numbers = new Map<string, number>();
  const numberOf = (text: string): number =>
    remember(numbers, text, () => Number.parseInt(hashOf(text).slice(0, 8), 16) | 0);
  let [count, sum] = [0, 0];
  forEachWin(catalog, meanings, (winner, loser, name) => {
    const mixed = Math.imul(numberOf(winner.text) ^ numberOf(name), 0x9e3779b1) + numberOf(loser.text);
    sum = (sum + Math.imul(mixed ^ (mixed >>> 15), (mixed >>> 7) | 1)) | 0;
    count++;
  });
  return { count, sum };
}

/** The wins for which `isWanted` holds, also those among the rules of one selector. */
export function findWins(catalog: Catalog, meanings: Meanings, isWanted: (win: Win) => boolean): Win[] {
  const found: Win[] = [];
  const offer = (win: Win): void => {
    if (isWanted(win)) found.push(win);
  };
  for (const { rules, winners } of catalog.selections.values()) {
    for (const loser of rules.length > 1 ? rules : []) {
      for (const lost of loser.block.declarations) {
        for (const name of namesOf(lost)) {
          const won = winners.get(name);
          if (won && meanings.of(won.declaration).get(name) !== meanings.of(lost).get(name))
            offer({ winner: won.rule, loser });
        }
      }
    }
  }
  forEachWin(catalog, meanings, (winner, loser) => offer({ winner: winner.rule, loser: loser.rule }));
  return found;
}

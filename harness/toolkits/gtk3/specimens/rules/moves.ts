import { remember } from "../../../../base/cache/remember.ts";
import type { ThemeEdit } from "../../../../model/shot.ts";
import type { HeadedBlock } from "../../css/sheet.ts";
import { Catalog } from "../../record/catalog.ts";
import { type StoredBlock, sectionsOf, selectorEntry } from "./entries.ts";
import type { ThemeRules } from "./theme-rules.ts";
import { findWins, type Win } from "./wins.ts";

/**
 * One edit for each block that has moved past a rival. Of two that have changed places, that is the one that went further.
 * `kept` has today's blocks in their order, each with the one that it was.
 */
export function findMoves(
  rules: ThemeRules,
  old: readonly StoredBlock[],
  kept: readonly (readonly [StoredBlock, StoredBlock])[],
): ThemeEdit[] {
  const formers = new Set(kept.map(([, former]) => former));
  const ranks = new Map(old.filter((block) => formers.has(block)).map((block, rank) => [block, rank]));
  const places = new Map(
    kept.map(([{ section }, former], now) => [section, { now, before: ranks.get(former) ?? now }]),
  );
  if ([...places.values()].every(({ now, before }) => now === before)) return [];
  const sections = sectionsOf(rules);
  const placeOf = ({ block }: HeadedBlock): { now: number; before: number } =>
    places.get(sections.get(block) ?? "") ?? { now: Number.NaN, before: Number.NaN };
  const distanceOf = (rule: HeadedBlock): number => Math.abs(placeOf(rule).now - placeOf(rule).before);
  const isNew = ({ winner, loser }: Win): boolean => placeOf(winner).before < placeOf(loser).before;
  const edits = new Map<unknown, ThemeEdit>();
  for (const { winner, loser } of findWins(Catalog.of(rules.theme), rules.meanings, isNew)) {
    const moved = distanceOf(loser) > distanceOf(winner) ? loser : winner;
    remember(edits, moved.block, (): ThemeEdit => {
      const [entry, before] = [selectorEntry(winner.span.text), selectorEntry(loser.span.text)];
      return { kind: "reordered", entry, before, origin: rules.theme.prepared.selectorOf(moved) };
    });
  }
  return [...edits.values()];
}

// Filters and shards choose among a plan's shots before the sheets of specimens have their names.
import { nameFilter } from "../plan/names.ts";
import { filterShots, type PlannedShot, type Share } from "../plan/shots.ts";
import type { SheetPlanner } from "./planner.ts";
import { isSheet, recordedSheets, type SheetShot, siblingName } from "./sheets.ts";

/**
 * The shots that a filter picks, and the first sheets whose other sheets it may pick. A pattern may mean a sheet if it
 * matches one that is recorded, if it has the sheets' prefix in it, or if it matches nothing else.
 */
export function chooseShots(
  all: readonly PlannedShot[],
  patterns: readonly string[],
  recorded: readonly string[],
): readonly PlannedShot[] {
  if (patterns.length === 0 || !all.some(isSheet)) return filterShots(all, patterns);
  const filters = patterns.map((pattern) => {
    const matches = nameFilter(pattern);
    return { pattern, matches, isIdle: !all.some(({ name }) => matches(name)) };
  });
  const mayPick = (first: SheetShot): boolean => {
    const names = recordedSheets(first, recorded).map((sheet) => siblingName(first, sheet));
    const { prefix } = first.scene.sheet;
    return filters.some(({ pattern, matches, isIdle }) => isIdle || pattern.includes(prefix) || names.some(matches));
  };
  return all.filter((shot) => filters.some(({ matches }) => matches(shot.name)) || (isSheet(shot) && mayPick(shot)));
}

/** A share's shots, with each first sheet replaced by those of its theme and variant that the filter picks. */
export async function withAllSheets(
  { shots, shard }: Share,
  planner: SheetPlanner,
  patterns: readonly string[],
): Promise<readonly PlannedShot[]> {
  const all: PlannedShot[] = [];
  for (const shot of shots) all.push(...(isSheet(shot) ? await planner.sheetsOf(shot) : [shot]));
  if (!shard) return filterShots(all, patterns);
  // What the filter picks may all lie in other shards.
  const filters = patterns.map(nameFilter);
  return all.filter(({ name }) => filters.length === 0 || filters.some((matches) => matches(name)));
}

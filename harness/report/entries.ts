// The page runs this file too, so it imports nothing of Node's.
import { describeCause } from "../analysis/blame/cause.ts";
import { remember } from "../base/cache/remember.ts";
import { counted } from "../base/diagnostics/counted.ts";
import type { ShotResult } from "../runner/results/results.ts";

/** One scene's shots that fared alike. The first stands for the others, which are its variants. */
export type Entry = readonly [ShotResult, ...ShotResult[]];

/** Themes fold together only through a common cause, as the light and dark themes of one source do. */
function keyOf({ theme, scene, status, causes, error }: ShotResult): string {
  return JSON.stringify([scene, status, error, causes.length > 0 ? causes.map(describeCause).sort() : theme]);
}

/** Folds right-to-left twins and variants into one entry, and keeps the order. */
export function foldShots(shots: readonly ShotResult[]): Entry[] {
  const entries = new Map<string, [ShotResult, ...ShotResult[]]>();
  for (const shot of shots) {
    const entry = remember(entries, keyOf(shot), (): [ShotResult] => [shot]);
    if (entry[0] !== shot) entry.push(shot);
  }
  return [...entries.values()];
}

/** `3 variants`, or nothing for a shot on its own. */
export function variantsOf({ length }: Entry): string {
  return length > 1 ? counted(length - 1, "variant") : "";
}

/** The first of each list, then the second of each, and so on. */
function inTurns<T>(lists: readonly (readonly T[])[]): T[] {
  const turns = lists.flatMap((list) => list.map((item, turn) => ({ item, turn })));
  return turns.sort((a, b) => a.turn - b.turn).map(({ item }) => item);
}

/** The entries of the shots that did not pass. Causes and statuses take turns, each with its largest change first. */
export function mostTellingEntries(shots: readonly ShotResult[]): Entry[] {
  const entries = foldShots(shots.filter(({ status }) => status !== "passed"));
  const groups = new Map<string, Entry[]>();
  for (const entry of entries.sort(([a], [b]) => b.pixels - a.pixels)) {
    const [{ causes, status }] = entry;
    remember(groups, causes[0] ? describeCause(causes[0]) : status, () => []).push(entry);
  }
  return inTurns([...groups.values()]);
}

/** No variant comes before every entry has had a shot. */
export function mostTellingShots(shots: readonly ShotResult[]): ShotResult[] {
  return inTurns(mostTellingEntries(shots));
}

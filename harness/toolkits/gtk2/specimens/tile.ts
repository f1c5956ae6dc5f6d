// One small window of a specimen, and the text that a baseline keeps it as.
import type { Direction } from "../../../base/geometry/direction.ts";
import { STATES } from "../../../model/state.ts";
import { PATTERN_TYPES } from "../rc/sheet.ts";
import type { GridState } from "../scene/grid.ts";
import type { Pattern } from "./chain.ts";

export interface Tile extends Pattern {
  /** Whether the sample lies inside the last widget that the pattern names, or is that widget. */
  readonly isInside: boolean;
  readonly sample: string;
  readonly state: GridState;
  /**
   * What an application does with the style of a widget that the pattern matches, shown in place of the window. It
   * is a word and its arguments: see `uses.ts` and `values.ts`.
   */
  readonly use: readonly string[];
}

export const GRID_STATES: readonly GridState[] = [...STATES, "focused"];

export function formatTile({ type, pattern, isInside, sample, state, use }: Tile): string {
  return JSON.stringify([type, pattern, isInside ? "inside" : "itself", sample, state, ...use]);
}

function wordsOf(text: string): string[] {
  try {
    const words: unknown = JSON.parse(text);
    return Array.isArray(words) && words.every((word) => typeof word === "string") ? words : [];
  } catch {
    return [];
  }
}

/** Undefined for a text that `formatTile` did not write. */
export function parseTile(text: string): Tile | undefined {
  const [kind, pattern, place, sample, stateName, ...use] = wordsOf(text);
  const [type, state] = [PATTERN_TYPES.find((each) => each === kind), GRID_STATES.find((each) => each === stateName)];
  if (!type || !state || pattern === undefined || sample === undefined) return undefined;
  return { type, pattern, isInside: place === "inside", sample, state, use };
}

/** A pattern as a gtkrc has it. */
export function describePattern({ type, pattern }: Pattern): string {
  return `${type} ${JSON.stringify(pattern)}`;
}

/** The direction that a tile has whatever its sheet's is. */
export function fixedDirection({ use }: Tile): Direction | undefined {
  return (["ltr", "rtl"] as const).find((direction) => use.includes(`direction=${direction}`));
}

/** A row of the sheet of values. */
export function isValue({ use }: Tile): boolean {
  return use[0] === "value";
}

/** A row for a value that belongs to no widget. */
export function globalTile(kind: "setting" | "symbol", name: string): Tile {
  return { type: "class", pattern: "", isInside: false, sample: "", state: "normal", use: ["value", kind, name] };
}

/** A row of the sheet of rules. */
export function ruleTile({ type, pattern }: Pattern): Tile {
  return { type, pattern, isInside: false, sample: "", state: "normal", use: ["rule"] };
}

export function isRule({ use }: Tile): boolean {
  return use[0] === "rule";
}

export function isGlobal({ sample }: Tile): boolean {
  return sample === "";
}

import type { Cause } from "../../analysis/blame/cause.ts";
import type { Severity } from "../../base/diagnostics/diagnostic.ts";
import type { Size } from "../../base/geometry/rect.ts";

export const STATUSES = ["passed", "changed", "new", "obsolete", "error"] as const;

export type Status = (typeof STATUSES)[number];

export type PictureKind = "expected" | "actual" | "diff";

export interface ShotResult {
  /** `THEME/SCENE`, then `@VARIANT` and `@rtl` where they apply. */
  readonly name: string;
  readonly theme: string;
  readonly scene: string;
  /** The name of the toolkit that drew it. Results of the first release have none. */
  readonly toolkit?: string | undefined;
  readonly status: Status;
  /** How many pixels differ from the baseline's. */
  readonly pixels: number;
  readonly causes: readonly Cause[];
  readonly size?: Size | undefined;
  /** The baseline's size, in a changed shot. */
  readonly expectedSize?: Size | undefined;
  /** Paths from the folder of results.json. A shot that passed has none. */
  readonly pictures?: Readonly<Partial<Record<PictureKind, string>>> | undefined;
  /** Set for a sheet that showed specimens for the last time. Its next baseline is `redrawn` without them, or is `none`. */
  readonly next?: "redrawn" | "none" | undefined;
  readonly error?: string | undefined;
}

/** A diagnostic whose file is relative to the project's folder. */
export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** Set on a warning or a notice that came with the change under test. */
  readonly new?: true | undefined;
}

export interface Shard {
  /** Counted from 1. */
  readonly index: number;
  readonly count: number;
  /** A hash of the names of all shards' shots, which is equal in shards that belong together. */
  readonly plan?: string | undefined;
}

/** The content of results.json. */
export interface Results {
  readonly version: 1;
  readonly themeshot: string;
  /** After `update`, the changed and new shots are already recorded. */
  readonly command: "test" | "update";
  /** The git revision that took the place of baselines. */
  readonly against?: string | undefined;
  readonly shard?: Shard | undefined;
  readonly shots: readonly ShotResult[];
  readonly diagnostics: readonly Finding[];
}

export function withStatus({ shots }: Pick<Results, "shots">, status: Status): ShotResult[] {
  return shots.filter((shot) => shot.status === status);
}

export function hasErrors(results: Results): boolean {
  return withStatus(results, "error").length > 0 || results.diagnostics.some(({ severity }) => severity === "error");
}

/** Obsolete baselines and warnings do not fail a run, and neither does what `update` has just recorded. */
export function hasFailed(results: Results): boolean {
  const differs = results.shots.some(({ status }) => status === "changed" || status === "new");
  return hasErrors(results) || (differs && results.command === "test");
}

/** Whether the run saw enough for its obsolete baselines to be removed. A filtered run lists none. */
export function mayPrune(results: Results): boolean {
  return results.shard === undefined && !hasErrors(results);
}

/** The names of the shots that the run took. */
export function liveNames({ shots }: Results): string[] {
  return shots.filter(({ status }) => status !== "obsolete").map(({ name }) => name);
}

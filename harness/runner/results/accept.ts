import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { didYouMean } from "../../base/diagnostics/suggest.ts";
import { decodeRecorded } from "../baselines/decode.ts";
import { describes } from "../baselines/describes.ts";
import { recordSass } from "../baselines/sass-record.ts";
import { BaselineStore, type Recording } from "../baselines/store.ts";
import { nameFilter } from "../plan/names.ts";
import { Output } from "./output.ts";
import { liveNames, mayPrune, type Results, type ShotResult } from "./results.ts";

export interface Accepted {
  readonly recorded: readonly string[];
  readonly removed: readonly string[];
  /** Obsolete, but kept because the run was sharded or had errors. */
  readonly kept: readonly string[];
}

/** A shot with an error has a picture when only its baseline was at fault. */
function isOpen({ status, pictures }: ShotResult): boolean {
  return status === "error" ? pictures !== undefined : status !== "passed";
}

/** A full name means that shot alone; anything else is a filter. */
function choose({ shots }: Results, patterns: readonly string[]): ShotResult[] {
  if (patterns.length === 0) return shots.filter(isOpen);
  const chosen = patterns.flatMap((pattern) => {
    const matches = nameFilter(pattern);
    const named = shots.filter(({ name }) => name === pattern);
    const found = named.length > 0 ? named : shots.filter(({ name }) => matches(name));
    if (found.length > 0) return found;
    throw new InputError(
      `the run has no shot "${pattern}"${didYouMean(
        pattern,
        shots.map(({ name }) => name),
      )}`,
    );
  });
  return [...new Set(chosen)].filter(isOpen);
}

/** The snapshot's hashes will vouch for the picture in later runs, so they are checked and not believed. */
function verified(output: Output, { name, next }: ShotResult): Recording {
  const picture = `the picture of ${name} in ${displayPath(output.path) || "."}`;
  const actual = next === "redrawn" ? output.next(name) : output.actual(name);
  if (!actual) throw new InputError(`${picture} is missing`);
  const { png, snapshot, intact } = actual;
  const bitmap = decodeRecorded(png);
  if ("problem" in bitmap) throw new InputError(`${picture} ${bitmap.problem}`);
  if (snapshot && intact && describes(snapshot, bitmap)) return { png, snapshot };
  throw new InputError(`${picture} is not the one that its run took`);
}

/** Makes baselines of an earlier run's shots, all of them or those that `patterns` pick. Nothing is rendered. */
export function acceptShots(from: string, baselines: string, patterns: readonly string[] = []): Accepted {
  const output = new Output(from);
  const results = output.readResults();
  const chosen = choose(results, patterns);
  const kept = chosen.filter(({ status, next }) => status !== "obsolete" && next !== "none");
  const recorded = kept.map(({ name }) => name);
  const store = new BaselineStore(baselines);
  const listed = new Set(chosen.filter(({ status }) => status === "obsolete").map(({ name }) => name));
  const obsolete = store.obsolete((name) => listed.has(name));
  const ended = new Set(chosen.filter(({ next }) => next === "none").map(({ name }) => name));
  const retired = store.obsolete((name) => ended.has(name));
  // All are checked before any is written, and read again so that memory does not grow with their number.
  for (const shot of kept) verified(output, shot);
  for (const shot of kept) store.write(shot.name, verified(output, shot));
  store.prune(retired);
  if (!mayPrune(results)) return { recorded, removed: retired, kept: obsolete };
  store.prune(obsolete, liveNames(results));
  return { recorded, removed: [...retired, ...obsolete], kept: [] };
}

/** Notes the Sass in the project's folder beside the shots that have just been accepted. */
export function noteSources(from: string, baselines: string, root: string, { recorded }: Accepted): Promise<void> {
  const { shots, diagnostics } = new Output(from).readResults();
  return recordSass(root, baselines, { shots: shots.filter(({ name }) => recorded.includes(name)), diagnostics });
}

import { basename } from "node:path";
import { remember } from "../../base/cache/remember.ts";
import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import type { ShotResult } from "./results.ts";

export type NewnessTest = (diagnostic: Diagnostic) => boolean;

/** What stays of a message when its files are checked out elsewhere, and its lines have moved. */
function gistOf({ rule, message }: Diagnostic): string {
  return `${rule} ${message.replace(/[^\s"]*[/\\]|(?:line |:)\d+/g, "")}`;
}

function placeOf({ at }: Diagnostic): string {
  return at ? `${basename(at.file)}:${at.line}` : "";
}

function placesByGist(diagnostics: readonly Diagnostic[]): Map<string, Set<string>> {
  const places = new Map<string, Set<string>>();
  for (const each of diagnostics) remember(places, gistOf(each), () => new Set()).add(placeOf(each));
  return places;
}

/** Against a revision, a message is new if it is now given in more places than it was, and this is not one of the old. */
export function newSince(earlier: readonly Diagnostic[], current: readonly Diagnostic[]): NewnessTest {
  const [before, after] = [placesByGist(earlier), placesByGist(current)];
  return (diagnostic) => {
    const [old = new Set(), now = new Set()] = [before, after].map((places) => places.get(gistOf(diagnostic)));
    return now.size > old.size && !old.has(placeOf(diagnostic));
  };
}

/** Baselines hold no messages. Beside them, one is known to be new only on a line that is blamed for a change. */
export function onBlamedLine(shots: readonly ShotResult[], root: string): NewnessTest {
  const blamed = new Set(shots.flatMap(({ causes }) => causes.map(({ file, line }) => `${file}:${line}`)));
  return ({ at }) => at !== undefined && blamed.has(`${displayPath(at.file, root)}:${at.line}`);
}

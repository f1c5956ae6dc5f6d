import type { Snapshot } from "../baselines/snapshot-file.ts";
import { displayPath } from "../diagnostics/format.ts";
import type { Shot } from "../render/types.ts";
import { themeReads } from "./snapshot.ts";

/** One reason why a shot changed. */
export interface Cause {
  /** Relative to the project's folder. */
  readonly file: string;
  readonly line: number;
  readonly property: string;
  readonly before: string | null;
  readonly after: string | null;
}

/** A rendered shot, with the folder that its project lies in. */
export interface Rendering {
  readonly shot: Shot;
  readonly root: string;
}

/** All that is known about a shot whose pixels changed. */
export interface Change {
  /** Undefined when the baseline has no snapshot that describes its picture. */
  readonly before: Snapshot | undefined;
  readonly after: Snapshot;
  readonly current: Rendering;
  /** With `--against`, the theme at that revision. Its files are in a temporary copy. */
  readonly earlier?: Rendering | undefined;
}

/** The declarations behind the values that the shot reads now and did not read before. */
export function findCauses({ before, current }: Change): Cause[] {
  if (!before) return [];
  const old = new Set(before.values.split("\n"));
  const reads = themeReads(current.shot);
  const gone = [...old].filter((line) => !reads.has(line));
  return [...reads].flatMap(([line, { key, text, origin }]) => {
    if (old.has(line) || !origin) return [];
    const was = gone.find((other) => other.startsWith(`${key} = `))?.slice(`${key} = `.length) ?? null;
    const file = displayPath(origin.at.file, current.root);
    return { file, line: origin.at.line, property: origin.property, before: was, after: text };
  });
}

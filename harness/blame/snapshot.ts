import { printable } from "../diagnostics/format.ts";
import type { Shot } from "../render/types.ts";
import type { Read } from "../style/origin.ts";

/** Each distinct value that the theme set and the shot read, by its line in a snapshot. */
export function themeReads(shot: Shot): Map<string, Read> {
  const reads = shot.widgets.flatMap((widget) => [...widget.style.reads.values()]).filter(({ origin }) => origin);
  return new Map(reads.map((read) => [printable(`${read.key} = ${read.text}`), read]));
}

/** The body of a snapshot: whole lines, with no line numbers and no paths of this machine. */
export function snapshotValues(shot: Shot): string {
  return [...themeReads(shot).keys()]
    .sort()
    .map((line) => `${line}\n`)
    .join("");
}

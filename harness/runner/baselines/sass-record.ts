import { join } from "node:path";
import { formatRecord, SASS_RECORD } from "../../analysis/sources/sass/record.ts";
import { readOrNothing } from "../../base/files/fingerprints.ts";
import { writeAtomically } from "../../base/files/write.ts";
import type { ShotResult } from "../results/results.ts";

/** Notes the project's Sass as it is now, once shots that may be made from it have been recorded. */
export function recordSass(root: string, baselines: string, recorded: readonly ShotResult[]): void {
  const isStyledByCss = recorded.some(({ toolkit, status }) => toolkit === "gtk3" && status !== "error");
  const [path, text] = [join(baselines, SASS_RECORD), isStyledByCss ? formatRecord(root) : undefined];
  if (text !== undefined && readOrNothing(path)?.toString() !== text) writeAtomically([path, text]);
}

import { STALE_CSS } from "../../model/lint.ts";
import type { Results } from "../results/results.ts";

/**
 * Notes the project's Sass as it is now, once shots that may be made from it have been recorded. While the CSS lacks an edit,
 * the record must not have it either.
 */
export async function recordSass(
  root: string,
  baselines: string,
  { shots, diagnostics }: Pick<Results, "shots" | "diagnostics">,
): Promise<void> {
  const isStyledByCss = shots.some(({ toolkit, status }) => toolkit === "gtk3" && status !== "error");
  if (!isStyledByCss || diagnostics.some(({ rule }) => rule === STALE_CSS)) return;
  const { writeRecord } = await import("../../analysis/sources/sass/record.ts");
  writeRecord(root, baselines);
}

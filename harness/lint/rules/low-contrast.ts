import { formatColorShort } from "../../color/color.ts";
import { contrastRatio } from "../../color/contrast.ts";
import { formatPosition } from "../../diagnostics/format.ts";
import type { Read } from "../../style/origin.ts";
import { type Easel, type Finding, finding, type SceneShot } from "../check.ts";
import { isThemes } from "../responsible.ts";
import { blameText } from "../text-blame.ts";
import { findTextRuns, type TextRun } from "../text-runs.ts";

/** Far below WCAG's 4.5, which white on most themes' selection colour does not reach. */
const LEAST_RATIO = 2;
/** Disabled text is faint on purpose, and has only to be there. */
const LEAST_RATIO_DISABLED = 1.15;
/** A run with fewer pixels is a sliver that a clip has left. */
const FEWEST_PIXELS = 12;

function describe(read: Read): string {
  if (isThemes(read)) return `${read.origin.property} at ${formatPosition(read.origin.at)}`;
  return `GTK's own ${read.key}`;
}

function judgeRun(shot: SceneShot, { color, pixels }: TextRun): Finding[] {
  const rated = pixels.map((pixel) => ({ pixel, ratio: contrastRatio(color, pixel.behind) }));
  const median = rated.sort((a, b) => a.ratio - b.ratio)[rated.length >> 1];
  if (!median || pixels.length < FEWEST_PIXELS || median.ratio >= LEAST_RATIO) return [];
  const { pixel, ratio } = median;
  const blame = blameText(shot, pixel, color, pixel.behind);
  if (!blame) return [];
  const { widget, ink, paper } = blame;
  const least = ink.key.endsWith("[INSENSITIVE]") || !widget.isSensitive ? LEAST_RATIO_DISABLED : LEAST_RATIO;
  const culprit = [ink, paper ?? []].flat().find(isThemes);
  if (!culprit || ratio >= least) return [];
  const text = `${formatColorShort(color)} (${culprit === ink ? ink.key : describe(ink)})`;
  const behind = `${formatColorShort(pixel.behind)}${paper ? ` (${culprit === paper ? culprit.origin.property : describe(paper)})` : ""}`;
  const where = `${widget.classPath.split(".").slice(-2).join(".")} in the scene ${shot.scene}`;
  const message = `text in ${text} on ${behind} has a contrast of ${(Math.floor(ratio * 100) / 100).toFixed(2)}, and needs ${least}: ${where}`;
  return [{ ...finding("low-contrast", message, culprit.origin.at), gravity: -ratio }];
}

/** Judges each run of text by the median contrast of its pixels. */
export async function lowContrast(shot: SceneShot, easel: Easel): Promise<Finding[]> {
  return (await findTextRuns(shot, easel)).flatMap((run) => judgeRun(shot, run));
}

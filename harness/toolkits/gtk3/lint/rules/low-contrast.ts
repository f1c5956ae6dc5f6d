import type { Color } from "../../../../base/color/color.ts";
import { contrastRatio } from "../../../../base/color/contrast.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Origin } from "../../../../model/origin.ts";
import { LEAST_RATIO, LEAST_RATIO_DISABLED, reportFaintText, typicalOf } from "../../../common/lint/legibility.ts";
import { STATE } from "../../css/node.ts";
import { lineageOf } from "../../css/node-path.ts";
import type { Style } from "../../css/style.ts";
import type { Shadow } from "../../css/values.ts";
import { placeOf, type SceneShot, type Tools } from "../check.ts";
import { findTextRuns, type TextPixel, type TextRun } from "../text-runs.ts";

/** Text that is drawn no more opaque than this is faint on purpose, as disabled text is. */
const DIMMED = 0.6;
/** Another month's days are indeterminate, and an unfocused window is paler as a whole. */
const FAINT_STATES = STATE.disabled | STATE.indeterminate | STATE.backdrop;
/** A more transparent background only tints the one behind it. */
const COVERING = 0.5;

function over({ color: { r, g, b, a } }: Shadow, { red, green, blue }: Color): Color {
  const mixed = (top: number, under: number): number => top * 0xffff * a + under * (1 - a);
  return { red: mixed(r, red), green: mixed(g, green), blue: mixed(b, blue) };
}

/** Text is also legible against its own shadow. */
function ratioAt({ ink, behind }: TextPixel, shadows: readonly Shadow[]): number {
  return Math.max(...[behind, ...shadows.map((each) => over(each, behind))].map((color) => contrastRatio(ink, color)));
}

function isFaintOnPurpose(style: Style, lineage: readonly Style[]): boolean {
  const opacity = lineage.reduce((product, each) => product * each.get("opacity"), style.get("color").a);
  return lineage.some(({ node }) => node.state & FAINT_STATES) || opacity <= DIMMED;
}

function paperOf(style: Style): Origin | undefined {
  if (style.get("background-image").some(Boolean)) return style.originOf("background-image");
  return style.get("background-color").a >= COVERING ? style.originOf("background-color") : undefined;
}

function judgeRun({ styles, scene }: SceneShot, { style, pixels }: TextRun): Finding[] {
  const shadows = style.get("text-shadow");
  const pixel = typicalOf(pixels, (each) => ratioAt(each, shadows));
  // A theme hides text by making it transparent.
  if (!pixel || style.get("color").a === 0) return [];
  const lineage = lineageOf(style.node).map((node) => styles.of(node));
  const least = isFaintOnPurpose(style, lineage) ? LEAST_RATIO_DISABLED : LEAST_RATIO;
  if (pixel.ratio >= least) return [];
  const [ink, paper] = [style.originOf("color"), lineage.map(paperOf).find(Boolean)];
  // Of the two, the one that is set nearer to the text is the likelier fault.
  const culprit = lineage.map((each) => (each.isSet("color") ? ink : paperOf(each))).find(Boolean);
  if (!culprit) return [];
  const colors = { ink: { color: pixel.ink, source: ink }, paper: { color: pixel.behind, source: paper } };
  return reportFaintText({ ratio: pixel.ratio, least, where: placeOf(style.node, scene), ...colors }, culprit);
}

/** Judges each run of text by the median contrast of its pixels. */
export async function lowContrast(shot: SceneShot, tools: Tools): Promise<Finding[]> {
  return (await findTextRuns(shot, tools)).flatMap((run) => judgeRun(shot, run));
}

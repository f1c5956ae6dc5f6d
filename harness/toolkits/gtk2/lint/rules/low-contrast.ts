import { contrastRatio } from "../../../../base/color/contrast.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Origin, Read } from "../../../../model/origin.ts";
import { LEAST_RATIO, LEAST_RATIO_DISABLED, reportFaintText, typicalOf } from "../../../common/lint/legibility.ts";
import type { Widget } from "../../widgets/widget.ts";
import type { SceneShot, Tools } from "../check.ts";
import { isThemes, lineageOf, readsOf } from "../responsible.ts";
import { blameText } from "../text-blame.ts";
import { findTextRuns, type TextPixel, type TextRun } from "../text-runs.ts";

const OWN_BACKGROUND = ["GtkInfoBar", "GtkButton", "GtkEntry", "GtkComboBox", "GtkTreeView", "GtkTextView"];

/** The pixel of median contrast. A shadow that stands out makes text legible too. */
function typicalPixel({ color, shadow = color, pixels }: TextRun): (TextPixel & { ratio: number }) | undefined {
  return typicalOf(pixels, ({ behind }) => Math.max(contrastRatio(color, behind), contrastRatio(shadow, behind)));
}

function sourceOf(read: Read | undefined): Origin | string | undefined {
  return read && (isThemes(read) ? read.origin : `GTK's own ${read.key}`);
}

/** Where GTK shows a state's text colour without that state's background, whatever the theme. */
function lacksItsBackground(widget: Widget): boolean {
  // A disabled list keeps the selection's text colour.
  if (!widget.isSensitive) return true;
  // A label paints no background, so one that a scene puts in a state of its own has none.
  const { state, parent } = widget;
  const isLitByParent = state === parent?.state || parent?.isA("GtkNotebook") || parent?.isA("GtkExpander");
  return widget.isA("GtkLabel") && state !== "normal" && !isLitByParent;
}

/** The info bar that text stands on directly, and not on a button or in an entry of its own. */
function infoBarBehind(widget: Widget): Widget | undefined {
  const hasBackground = (above: Widget): boolean =>
    !above.isA("GtkLinkButton") && OWN_BACKGROUND.some((type) => above.isA(type));
  const holder = lineageOf(widget).find(hasBackground);
  return holder?.isA("GtkInfoBar") ? holder : undefined;
}

/** The theme's colour for an info bar's background. GTK uses its own unless the theme sets the text's colour too. */
function colorOfInfoBar(bar: Widget): Read | undefined {
  const colors = readsOf([bar]).filter(({ key }) => key.startsWith("@"));
  return colors.every(isThemes) ? colors.find(({ key }) => key.endsWith("_bg_color")) : undefined;
}

function judgeRun(shot: SceneShot, run: TextRun): Finding[] {
  const pixel = typicalPixel(run);
  const blame = pixel && pixel.ratio < LEAST_RATIO && blameText(shot, pixel, run.color, pixel.behind);
  if (!blame) return [];
  const { widget, ink } = blame;
  const bar = infoBarBehind(widget);
  const paper = bar ? colorOfInfoBar(bar) : blame.paper;
  if (bar && !paper) return [];
  const isDimmed = ink.key.endsWith("[INSENSITIVE]");
  if (!isDimmed && lacksItsBackground(widget)) return [];
  const least = isDimmed ? LEAST_RATIO_DISABLED : LEAST_RATIO;
  const culprit = [ink, paper ?? []].flat().find(isThemes);
  if (!culprit || pixel.ratio >= least) return [];
  const where = `${widget.classPath.split(".").slice(-2).join(".")} in the scene ${shot.scene}`;
  const colors = {
    ink: { color: run.color, source: sourceOf(ink) },
    paper: { color: pixel.behind, source: sourceOf(paper) },
  };
  return reportFaintText({ ratio: pixel.ratio, least, where, ...colors }, culprit.origin);
}

/** Judges each run of text by the median contrast of its pixels. */
export async function lowContrast(shot: SceneShot, tools: Tools): Promise<Finding[]> {
  return (await findTextRuns(shot, tools)).flatMap((run) => judgeRun(shot, run));
}

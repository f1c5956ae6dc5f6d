// The rule `low-contrast`: text that can hardly be told from what is behind it.
import { type Color, formatColorShort, rgb } from "../../../base/color/color.ts";
import { formatPosition } from "../../../base/diagnostics/format.ts";
import type { Finding } from "../../../model/lint.ts";
import type { Origin } from "../../../model/origin.ts";
import { changeOfHue, formatRatio } from "./pixels.ts";

/** Far below WCAG's 4.5, which white on most themes' selection colour does not reach. */
export const LEAST_RATIO = 2;
/** Disabled text is faint on purpose, and has only to be there. */
export const LEAST_RATIO_DISABLED = 1.15;
/** Grey text on red is there, though both are equally bright. */
const PLAIN_CHANGE_OF_HUE = 0.5;
/** A run with fewer pixels is a sliver that a clip has left. */
const FEWEST_PIXELS = 12;

/** The pixel of median contrast among those that a run of text covers. */
export function typicalOf<Pixel>(
  pixels: readonly Pixel[],
  ratioAt: (pixel: Pixel) => number,
): (Pixel & { ratio: number }) | undefined {
  if (pixels.length < FEWEST_PIXELS) return undefined;
  const rated = pixels.map((pixel) => ({ ...pixel, ratio: ratioAt(pixel) }));
  return rated.sort((a, b) => a.ratio - b.ratio)[rated.length >> 1];
}

/** A drawn colour, with the theme's line that gives it, or words for what else does. */
interface SourcedColor {
  readonly color: Color;
  readonly source: Origin | string | undefined;
}

interface FaintText {
  readonly ink: SourcedColor;
  readonly paper: SourcedColor;
  readonly ratio: number;
  readonly least: number;
  /** The widget and its scene. */
  readonly where: string;
}

function describe({ color: { red, green, blue }, source }: SourcedColor, culprit: Origin): string {
  const shown = formatColorShort(rgb(red >> 8, green >> 8, blue >> 8));
  if (typeof source !== "object") return source ? `${shown} (${source})` : shown;
  return `${shown} (${source.property}${source === culprit ? "" : ` at ${formatPosition(source.at)}`})`;
}

/** A finding stands at the culprit's line, and names the other colour's. */
export function reportFaintText({ ink, paper, ratio, least, where }: FaintText, culprit: Origin): Finding[] {
  if (least === LEAST_RATIO_DISABLED && changeOfHue(ink.color, paper.color) >= PLAIN_CHANGE_OF_HUE) return [];
  const colors = `${describe(ink, culprit)} on ${describe(paper, culprit)}`;
  const message = `text in ${colors} has a contrast of ${formatRatio(ratio)}, and needs ${least}: ${where}`;
  return [{ rule: "low-contrast", severity: "warning", message, at: culprit.at, gravity: -ratio }];
}

// How well a focus mark stands out, judged from pictures of one widget without the focus and with it.
import { contrastRatio } from "../../../base/color/contrast.ts";
import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import { changeOfHue, colorAt } from "./pixels.ts";

/** Far below WCAG's 3, which few themes' marks reach. Adwaita's thin grey line is just above it. */
export const LEAST_FOCUS_RATIO = 1.25;
/** A blue line in place of a grey one shows even if both are equally bright, so a change of hue adds to the ratio. */
const WEIGHT_OF_HUE = 4;
/** So many pixels must stand out: about one side of a small ring. */
const FEWEST_PIXELS = 12;

/** The contrast of a mark against what it covers, if that is too low. */
export function faintContrast(plain: Bitmap, focused: Bitmap): number | undefined {
  if (plain.width !== focused.width || plain.height !== focused.height) return undefined;
  const ratios: number[] = [];
  for (let at = 0; at < plain.data.length; at += 4) {
    const [before, after] = [colorAt(plain, at), colorAt(focused, at)];
    ratios.push(contrastRatio(before, after) + WEIGHT_OF_HUE * changeOfHue(before, after));
  }
  const ratio = ratios.sort((a, b) => b - a)[FEWEST_PIXELS - 1] ?? 1;
  return ratio < LEAST_FOCUS_RATIO ? ratio : undefined;
}

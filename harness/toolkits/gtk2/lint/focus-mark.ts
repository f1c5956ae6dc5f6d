// How well a focus mark stands out, judged from pictures of one widget without the focus and with it.
import type { Color } from "../../../base/color/color.ts";
import { contrastRatio } from "../../../base/color/contrast.ts";
import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import type { Origin } from "../../../model/origin.ts";
import type { Gtk2Shot } from "../render/types.ts";
import type { Tools } from "./check.ts";
import { colorAt } from "./pixels.ts";
import { isThemes, readsOf } from "./responsible.ts";
import { drawnWithout } from "./without.ts";

/** Far below WCAG's 3, which few themes' marks reach. Adwaita's thin grey line is just above it. */
export const LEAST_FOCUS_RATIO = 1.25;
/** A blue line in place of a grey one shows even if both are equally bright, so a change of hue adds to the ratio. */
const WEIGHT_OF_HUE = 4;
/** So many pixels must stand out: about one side of a small ring. */
const FEWEST_PIXELS = 12;

/** What engines make a focus mark from, the likeliest first. */
const SUSPECTS = [
  /^focus-line-width$/,
  /\.focus(?:_color|style)$/,
  /^bg\[SELECTED\]$/,
  /^base\[SELECTED\]$/,
  /^fg\[NORMAL\]$/,
];

/** How unequally the channels change. It is 0 between two greys, and 1 between grey and pure red. */
function changeOfHue(a: Color, b: Color): number {
  const changes = [a.red - b.red, a.green - b.green, a.blue - b.blue];
  return (Math.max(...changes) - Math.min(...changes)) / 0xffff;
}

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

/** The line without which the mark is clear, if there is one. */
export async function fadingLine(plain: Gtk2Shot, focused: Gtk2Shot, tools: Tools): Promise<Origin | undefined> {
  const reads = readsOf(focused.widgets).filter(isThemes);
  const suspects = SUSPECTS.flatMap((suspect) => reads.filter(({ key }) => suspect.test(key)));
  // A line for this widget alone is likelier than one that all widgets share, and so the window too.
  const shared = new Set(focused.widgets[0]?.style.resolved.layers.map(({ style }) => style.name));
  const lines = [...new Set(suspects.map(({ origin }) => origin))];
  const isShared = ({ style = "" }: Origin): number => Number(shared.has(style));
  for (const line of lines.sort((a, b) => isShared(a) - isShared(b))) {
    const [before, after] = await Promise.all(
      [plain, focused].map((shot) => tools.rasterize(drawnWithout(shot, [line]))),
    );
    if (before && after && faintContrast(before, after) === undefined) return line;
  }
  return undefined;
}

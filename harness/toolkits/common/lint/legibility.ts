/** Far below WCAG's 4.5, which white on most themes' selection colour does not reach. */
export const LEAST_RATIO = 2;
/** Disabled text is faint on purpose, and has only to be there. */
export const LEAST_RATIO_DISABLED = 1.15;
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

import type { Color } from "./color.ts";

/** An sRGB channel as a share of the full light. */
export function linear(channel: number): number {
  const share = channel / 0xffff;
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
}

export function luminance({ red, green, blue }: Color): number {
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** As WCAG defines it: from 1 for equal colours to 21 for black and white. */
export function contrastRatio(a: Color, b: Color): number {
  const [first, second] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(first / second, second / first);
}

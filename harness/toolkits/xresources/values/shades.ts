import { BLACK, type Color, formatColor, WHITE } from "../../../base/color/color.ts";
import { clamp } from "../../../base/geometry/numbers.ts";
import { mapChannels, onScreen } from "./color.ts";

/** The two colours of a raised edge. */
export interface Relief {
  readonly light: Color;
  readonly dark: Color;
}

const FULL = 0xffff;
/** Below this brightness, scaling alone would hardly show, so Emacs adds to it. */
const DIM = 48_000;

export function isSameColor(a: Color, b: Color): boolean {
  return formatColor(a) === formatColor(b);
}

/** Emacs's lighter or darker shade. `step` is what it adds to dim colours, and to one that would not change. */
export function emacsShade(color: Color, factor: number, step: number, gamma: number | undefined): Color {
  const brightness = Math.trunc((2 * color.red + 3 * color.green + color.blue) / 6);
  const boost = Math.trunc((step * Math.max(0, 1 - brightness / DIM) * factor) / 2) * Math.sign(factor - 1);
  const changed = (change: (channel: number) => number): Color =>
    withGamma(
      mapChannels(color, (channel) => clamp(change(channel), 0, FULL)),
      gamma,
    );
  const shade = changed((channel) => Math.trunc(channel * factor) + boost);
  return isSameColor(shade, color) ? changed((channel) => channel + step) : shade;
}

export function emacsRelief(background: Color, gamma: number | undefined): Relief {
  return { light: emacsShade(background, 1.2, 0x8000, gamma), dark: emacsShade(background, 0.6, 0x4000, gamma) };
}

/** The edges of Xaw3d's buttons and scroll bars. */
export function athenaRelief(background: Color): Relief {
  const isExtreme = isSameColor(background, BLACK) || isSameColor(background, WHITE);
  const times = (factor: number): Color => onScreen(mapChannels(isExtreme ? WHITE : background, (c) => c * factor));
  return isExtreme ? { light: times(0.8), dark: times(0.4) } : { light: times(1.2), dark: times(0.6) };
}

/** What Motif derives from a background. */
export function motifShades(background: Color): Relief & { readonly foreground: Color; readonly armed: Color } {
  const { red, green, blue } = background;
  const brightness = (0.25 * (red + green + blue) + 0.25 * (0.3 * red + 0.59 * green + 0.11 * blue)) / FULL;
  const lighter = (share: number): Color => onScreen(mapChannels(background, (c) => c + (FULL - c) * share));
  const darker = (share: number): Color => onScreen(mapChannels(background, (c) => c * (1 - share)));
  const foreground = brightness > 0.7 ? BLACK : WHITE;
  if (brightness < 0.2) return { foreground, light: lighter(0.5), dark: lighter(0.3), armed: lighter(0.15) };
  if (brightness > 0.93) return { foreground, light: darker(0.2), dark: darker(0.4), armed: darker(0.15) };
  const [up, down] = [50 + Math.trunc(10 * brightness), 60 - Math.trunc(20 * brightness)];
  return { foreground, light: lighter(up / 100), dark: darker(down / 100), armed: darker(0.15) };
}

/** Whether Emacs gives faces their colours for a dark background. */
export function isDark(color: Color): boolean {
  const { red, green, blue } = mapChannels(color, (channel) => (channel / FULL) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue < 0.325;
}

/** Emacs's correction for a screen whose gamma is not 2.2. */
export function withGamma(color: Color, gamma: number | undefined): Color {
  if (!gamma) return onScreen(color);
  return onScreen(mapChannels(color, (channel) => (channel / FULL) ** (1 / (0.4545 * gamma)) * FULL + 0.5));
}

import type { Rgba } from "../../../base/color/color.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { type Bitmap, mapColors } from "../../../graphics/images/bitmap.ts";
import type { ImageSource } from "../../../graphics/images/source.ts";
import type { Palette } from "../css/values.ts";
import { derive } from "./derive.ts";

/** What a symbolic icon is drawn in. */
export interface SymbolicColors {
  readonly color: Rgba;
  readonly palette: Palette;
}

/** In a `.symbolic.png`, red, green and blue say how much of a pixel has each of these. The rest has the text's colour. */
const ROLES = ["success", "warning", "error"] as const;

export function isSymbolicFile(path: string): boolean {
  return /(-symbolic(-ltr|-rtl)?\.svg|\.symbolic\.png)$/.test(path);
}

export function faded(bitmap: Bitmap, opacity: number): Bitmap {
  if (opacity >= 1) return bitmap;
  return derive(bitmap, `faded ${opacity}`, () => ({
    ...bitmap,
    data: bitmap.data.map((value, at) => (at % 4 === 3 ? Math.round(value * opacity) : value)),
  }));
}

function bytesOf({ r, g, b }: Rgba, round: (value: number) => number): number[] {
  return [r, g, b].map((channel) => round(channel * 255));
}

/** Colours the pixels of a `.symbolic.png`. */
export function recolor(bitmap: Bitmap, { color, palette }: SymbolicColors): Bitmap {
  const plain = bytesOf(color, Math.trunc);
  const roles = ROLES.map((role) => bytesOf(palette.get(role) ?? color, Math.trunc));
  const mixed = (shares: readonly number[]): number[] =>
    plain.map((base, channel) =>
      shares.reduce((total, share, role) => total + (((roles[role]?.[channel] ?? 0) - base) * share) / 255, base),
    );
  return faded(
    derive(bitmap, `in ${plain} ${roles}`, () => mapColors(bitmap, mixed)),
    color.a,
  );
}

/** The whole of a bitmap's shape in one colour. */
export function tint(bitmap: Bitmap, color: Rgba): Bitmap {
  const bytes = bytesOf(color, Math.round);
  return faded(
    derive(bitmap, `all ${bytes}`, () => mapColors(bitmap, () => bytes)),
    color.a,
  );
}

/** The style sheet with which GTK colours a symbolic SVG. */
export function symbolicCss({ color, palette }: SymbolicColors): string {
  const rule = (selector: string, fill: Rgba): string =>
    `${selector}{fill:rgb(${bytesOf(fill, Math.round)})!important}`;
  const classes = ROLES.map((role) => rule(`.${role}`, palette.get(role) ?? color));
  return [rule("rect,path,ellipse,circle,polygon", color), ...classes].join("");
}

/** A symbolic file in its colours. An SVG is drawn to fit a square of `fit` pixels. */
export function loadSymbolic(
  images: ImageSource,
  path: string,
  colors: SymbolicColors,
  fit?: number,
  from?: Position,
): Bitmap | undefined {
  const isPng = path.endsWith(".symbolic.png");
  const bitmap = images.load(path, from, fit, isPng ? undefined : symbolicCss(colors))?.bitmap;
  return bitmap && (isPng ? recolor(bitmap, colors) : faded(bitmap, colors.color.a));
}

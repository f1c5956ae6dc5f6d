import { clamp } from "../geometry/numbers.ts";
import { type Color, type Rgba, rgba, toRgba } from "./color.ts";

/** Hue in degrees; lightness and saturation from 0 to 1. */
export interface Hls {
  readonly hue: number;
  readonly lightness: number;
  readonly saturation: number;
}

export function toHls({ r, g, b }: Rgba): Hls {
  const high = Math.max(r, g, b);
  const low = Math.min(r, g, b);
  const lightness = (high + low) / 2;
  const range = high - low;
  if (range === 0) return { hue: 0, lightness, saturation: 0 };
  const saturation = range / (lightness <= 0.5 ? high + low : 2 - high - low);
  let sextant = 4 + (r - g) / range;
  if (r === high) sextant = (g - b) / range;
  else if (g === high) sextant = 2 + (b - r) / range;
  return { hue: sextant < 0 ? sextant * 60 + 360 : sextant * 60, lightness, saturation };
}

export function fromHls({ hue, lightness, saturation }: Hls, alpha = 1): Rgba {
  if (saturation === 0) return rgba(lightness, lightness, lightness, alpha);
  const high = lightness <= 0.5 ? lightness * (1 + saturation) : lightness + saturation - lightness * saturation;
  const low = 2 * lightness - high;
  const channel = (offset: number): number => {
    const turned = (hue + offset) % 360;
    const angle = turned < 0 ? turned + 360 : turned;
    if (angle < 60) return low + ((high - low) * angle) / 60;
    if (angle < 180) return high;
    return angle < 240 ? low + ((high - low) * (240 - angle)) / 60 : low;
  };
  return rgba(channel(120), channel(0), channel(-120), alpha);
}

/** Scales lightness and saturation by `factor`, which is what GTK and its engines mean by shading. */
export function shade(color: Rgba, factor: number): Rgba {
  const { hue, lightness, saturation } = toHls(color);
  const scaled = { hue, lightness: clamp(lightness * factor, 0, 1), saturation: clamp(saturation * factor, 0, 1) };
  return fromHls(scaled, color.a);
}

/** The same in 16 bits. GTK drops the fraction of each channel. */
export function shadeColor(color: Color, factor: number): Color {
  const { r, g, b } = shade(toRgba(color), factor);
  return { red: Math.trunc(r * 0xffff), green: Math.trunc(g * 0xffff), blue: Math.trunc(b * 0xffff) };
}

/** The colour `amount` of the way from `from` to `to`. */
export function mix(from: Rgba, to: Rgba, amount: number): Rgba {
  const between = (a: number, b: number): number => a * (1 - amount) + b * amount;
  return rgba(between(from.r, to.r), between(from.g, to.g), between(from.b, to.b), between(from.a, to.a));
}

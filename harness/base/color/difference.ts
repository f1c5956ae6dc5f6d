import type { Color } from "./color.ts";
import { linear, luminance } from "./contrast.ts";

function compressed(share: number): number {
  return share > 216 / 24389 ? Math.cbrt(share) : (share * 841) / 108 + 4 / 29;
}

/** CIELAB, with sRGB's white. */
function toLab(color: Color): { lightness: number; a: number; b: number } {
  const [red, green, blue] = [linear(color.red), linear(color.green), linear(color.blue)];
  const x = compressed((0.4124 * red + 0.3576 * green + 0.1805 * blue) / 0.9505);
  const y = compressed(luminance(color));
  const z = compressed((0.0193 * red + 0.1192 * green + 0.9505 * blue) / 1.089);
  return { lightness: 116 * y - 16, a: 500 * (x - y), b: 200 * (y - z) };
}

/** How different two colours look, as CIE94's ΔE in its symmetric form: about 2 can just be seen, and black to white is 100. */
export function colorDifference(first: Color, second: Color): number {
  const [p, q] = [toLab(first), toLab(second)];
  const [chromaP, chromaQ] = [Math.hypot(p.a, p.b), Math.hypot(q.a, q.b)];
  const chroma = chromaP - chromaQ;
  const hue = Math.sqrt(Math.max(0, (p.a - q.a) ** 2 + (p.b - q.b) ** 2 - chroma ** 2));
  const mean = Math.sqrt(chromaP * chromaQ);
  return Math.hypot(p.lightness - q.lightness, chroma / (1 + 0.045 * mean), hue / (1 + 0.015 * mean));
}

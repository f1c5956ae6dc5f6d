import type { SvgPathCommand } from "harfbuzzjs";
import { Path } from "../svg/path.ts";

/** FreeType keeps a scaled outline in sixty-fourths of a pixel. */
export function toFreeTypeGrid(pixels: number): number {
  return (Math.sign(pixels) * Math.round(Math.abs(pixels) * 64)) / 64;
}

/** A glyph's outline in pixels, with y downwards. `scale` is pixels for each of the commands' units. */
export function traceOutline(commands: readonly SvgPathCommand[], scale: number): Path {
  const path = new Path();
  for (const { type, values } of commands) {
    const points = values.map((value, index) => toFreeTypeGrid(value * (index % 2 ? -scale : scale)));
    const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = points;
    if (type === "M") path.moveTo(a, b);
    else if (type === "L") path.lineTo(a, b);
    else if (type === "Q") path.quadTo(a, b, c, d);
    else if (type === "C") path.curveTo(a, b, c, d, e, f);
    else path.close();
  }
  return path;
}

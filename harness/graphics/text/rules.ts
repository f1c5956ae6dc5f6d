import { div } from "../../base/geometry/numbers.ts";
import { type Rect, rect, translate } from "../../base/geometry/rect.ts";
import { Path } from "../svg/path.ts";
import type { Font } from "./font.ts";
import { outlineShapes, type Shapes } from "./shapes.ts";
import { PANGO_SCALE, type Underline } from "./types.ts";

/** More than fit in the widest picture, unless they are too fine to tell from a plain band. */
const MOST_STROKES = 5000;

/** A stretch of one font, in Pango units. */
export interface Stretch {
  readonly font: Font;
  readonly x: number;
  readonly width: number;
  readonly baseline: number;
  readonly ink: Rect;
}

export function scaleToPixels({ x, y, width, height }: Rect): Rect {
  return rect(x / PANGO_SCALE, y / PANGO_SCALE, width / PANGO_SCALE, height / PANGO_SCALE);
}

/** A low underline clears the ink, so that a mnemonic's mark never crosses a descender. */
export function underlineBox({ font, x, width, baseline, ink }: Stretch, kind: Underline): Rect {
  const thickness = font.metric("UNDERLINE_SIZE") || PANGO_SCALE;
  const y =
    kind === "low" ? ink.y + ink.height + thickness : baseline - (font.metric("UNDERLINE_OFFSET") || -PANGO_SCALE);
  return rect(Math.min(x, ink.x), y, Math.max(width, ink.width), thickness);
}

export function strikethroughBox({ font, baseline, ink }: Stretch): Rect {
  const y = baseline - font.strikethrough;
  return rect(ink.x, y, ink.width, font.metric("STRIKEOUT_SIZE") || PANGO_SCALE);
}

/** A band of diagonal strokes, as under a misspelt word. */
function zigzag({ x, y, width, height }: Rect): Path {
  const stroke = height / 2.5;
  const step = 1.5 * stroke;
  const steps = Math.max(1, div(width + step / 2, step));
  if (steps > MOST_STROKES) return Path.rect(rect(x, y, width, height));
  const left = x + (width - steps * step) / 2;
  const [lower, upper] = [[] as [number, number][], [] as [number, number][]];
  for (let corner = 0; corner <= steps; corner++) {
    const [at, top] = [left + corner * step, corner % 2 ? y + height - stroke : y];
    // Each end is cut square to its stroke.
    const outwards = (corner === steps ? 1 : 0) - (corner === 0 ? 1 : 0);
    const cut: [number, number] = [at + (outwards * stroke) / 2, top + stroke / 2];
    lower.push(outwards && corner % 2 === 0 ? cut : [at, top + stroke]);
    upper.push(outwards && corner % 2 === 1 ? cut : [at, top]);
  }
  return Path.polyline([...lower, ...upper.reverse()]).close();
}

export function ruleShapes(box: Rect, kind: Underline | "strikethrough"): Shapes {
  const line = scaleToPixels(box);
  if (kind === "error") return outlineShapes(zigzag({ ...line, height: 3 * line.height }));
  return { marks: [], boxes: kind === "double" ? [line, translate(line, 0, 2 * line.height)] : [line] };
}

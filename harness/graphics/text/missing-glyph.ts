import { clamp, largest } from "../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../base/geometry/rect.ts";
import { Path } from "../svg/path.ts";
import type { Font } from "./font.ts";
import type { FontChooser } from "./font-chooser.ts";
import { outlineShapes, type Shapes } from "./shapes.ts";
import { PANGO_SCALE } from "./types.ts";

/** A frame around the code of a character that no font has. Lengths are in Pango units. */
export interface CodeBox {
  readonly advance: number;
  readonly ascent: number;
  readonly descent: number;
  readonly ink: Rect;
  readonly shapes: Shapes;
}

/** In pixels. */
interface Measures {
  readonly digits: Font;
  readonly rows: number;
  readonly digitWidth: number;
  readonly digitHeight: number;
  /** Around each digit. The frame is as thick. */
  readonly gap: number;
  readonly height: number;
  /** How much of the height is below the baseline. */
  readonly depth: number;
}

const HEX_DIGITS = "0123456789ABCDEF";
const SMALLEST_DIGITS = 6;

function ceil(value: number): number {
  return Math.ceil(value - 1e-5);
}

/** Two rows of digits at under half the text's size, or one row where those would be too small to read. */
function digitRows(textSize: number): { rows: number; size: number } {
  const stacked = ceil(textSize / 2.2);
  if (stacked >= SMALLEST_DIGITS) return { rows: 2, size: stacked };
  return { rows: 1, size: clamp(textSize - 1, 0, SMALLEST_DIGITS) };
}

/** How far below the baseline a box of two rows ends: at `usual`, or lower to stay under the font's ascent. */
function depthInLine(height: number, usual: number, ascent: number, descent: number): number {
  if (height <= ascent) return usual;
  const lowered = usual + height - ascent;
  return lowered <= descent ? lowered : ceil((height * descent) / (ascent + descent));
}

function measure(font: Font, chooser: FontChooser): Measures {
  const { weight, style } = font.face;
  const [ascent, descent] = [font.ascent / PANGO_SCALE, font.descent / PANGO_SCALE];
  const { rows, size } = digitRows(font.size / PANGO_SCALE);
  const digits = chooser.choose({ family: "monospace", weight, style, size: size * PANGO_SCALE, absolute: true }).font;
  const inks = [...HEX_DIGITS].map((digit) => digits.ink(digits.glyphFor(digit)));
  const digitWidth = largest(inks.map(({ width }) => width)) / PANGO_SCALE;
  const digitHeight = largest(inks.map(({ height }) => height)) / PANGO_SCALE;
  const gap = ceil(Math.min((ascent + descent) / 43, size));
  const height = 3 * gap + rows * (digitHeight + gap);
  const depth = rows === 1 ? 2 * gap : depthInLine(height, 2 * gap, ascent, descent);
  return { digits, rows, digitWidth, digitHeight, gap, height, depth };
}

function frame({ x, y, width, height }: Rect, thickness: number): Rect[] {
  const bars = [y, y + height - thickness].map((top) => rect(x, top, width, thickness));
  const sides = [x, x + width - thickness].map((left) => rect(left, y + thickness, thickness, height - 2 * thickness));
  return [...bars, ...sides];
}

/** The sign for a line break in text that is kept on one line. */
function returnArrow(advance: number, { digitWidth, gap, height }: Measures): Path {
  const length = 0.6 * advance;
  const head = Math.min(digitWidth, 0.75 * length);
  const [tip, y] = [0.2 * advance, (length - height) / 2];
  const [neck, stem, top] = [tip + head, tip + length, y - length + head / 2];
  const [barb, edge] = [2.5 * gap, 0.5 * gap];
  const upper = new Path()
    .moveTo(tip, y)
    .lineTo(neck, y - barb)
    .lineTo(neck, y - edge)
    .lineTo(stem - edge, y - edge);
  const turned = upper
    .lineTo(stem - edge, top)
    .lineTo(stem + edge, top)
    .lineTo(stem + edge, y + edge);
  return turned
    .lineTo(neck, y + edge)
    .lineTo(neck, y + barb)
    .close();
}

export function codeBox(character: string, font: Font, chooser: FontChooser): CodeBox {
  const measures = measure(font, chooser);
  const { digits, rows, digitWidth, digitHeight, gap, height, depth } = measures;
  const code = (character.codePointAt(0) ?? 0)
    .toString(16)
    .toUpperCase()
    .padStart(character.length > 1 ? 6 : 4, "0");
  const columns = code.length / rows;
  const box = rect(gap, depth - height, 3 * gap + columns * (digitWidth + gap), height);
  const advance = box.width + 2 * gap;
  const figures = [...code].map((digit, index) => ({
    path: digits.outline(digits.glyphFor(digit)),
    x: 3 * gap + (index % columns) * (digitWidth + gap),
    y: depth - 2 * gap - (rows - 1 - Math.floor(index / columns)) * (digitHeight + gap),
  }));
  const isBreak = /[\n\u2028\u2029]/.test(character);
  return {
    advance: advance * PANGO_SCALE,
    ascent: (height + gap - depth) * PANGO_SCALE,
    descent: (depth + gap) * PANGO_SCALE,
    ink: rect(box.x * PANGO_SCALE, box.y * PANGO_SCALE, box.width * PANGO_SCALE, box.height * PANGO_SCALE),
    shapes: isBreak ? outlineShapes(returnArrow(advance, measures)) : { marks: figures, boxes: frame(box, gap) },
  };
}

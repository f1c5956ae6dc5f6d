// Reading a role's colour from pictures.
import { type Color, rgb } from "../../base/color/color.ts";
import { colorDifference } from "../../base/color/difference.ts";
import { inset, intersect, type Rect, rect } from "../../base/geometry/rect.ts";
import type { Bitmap } from "../../graphics/images/bitmap.ts";

/** A picture has a colour where it comes at least this near to it. */
const NEAR = 5;
/** Pixels that are at most this much further from a colour than the nearest one count with it. */
const SPREAD = 1;
/** The least share of a pixel that a stroke must cover to tell its colour. */
const LEAST_COVERAGE = 0.5;

export interface DrawnColor extends Color {
  /** From 0 to 1. Only a window of its own, such as a tooltip, can be translucent. */
  readonly opacity: number;
}

/** An area of a scene's picture, as it is today and as it was. */
export interface Change {
  readonly area: Rect;
  readonly today: Bitmap;
  readonly earlier: Bitmap;
}

/** Rounds each channel to the 8 bits that a picture has. */
function colorFrom(channelOf: (name: keyof Color) => number): Color {
  const rounded = (name: keyof Color): number =>
    Math.min(255, Math.max(0, Math.round(channelOf(name) / 0x101))) * 0x101;
  return { red: rounded("red"), green: rounded("green"), blue: rounded("blue") };
}

function mean(colors: readonly Color[]): Color {
  return colorFrom((name) => colors.reduce((sum, color) => sum + color[name], 0) / colors.length);
}

function pixelsIn({ width, height, data }: Bitmap, area: Rect): DrawnColor[] {
  const box = intersect(area, rect(0, 0, width, height));
  return Array.from({ length: box.width * box.height }, (_, index) => {
    const at = 4 * ((box.y + Math.floor(index / box.width)) * width + box.x + (index % box.width));
    return { opacity: (data[at + 3] ?? 0) / 255, ...rgb(data[at], data[at + 1], data[at + 2]) };
  });
}

/** The mean colour of an area's middle third, which borders and shadows do not reach. Undefined if nothing is drawn there. */
export function middleColor(picture: Bitmap, area: Rect): DrawnColor | undefined {
  const middle = inset(area, Math.floor(area.width / 3), Math.floor(area.height / 3));
  const drawn = pixelsIn(picture, middle).filter(({ opacity }) => opacity > 0);
  if (drawn.length === 0) return undefined;
  return { opacity: drawn.reduce((sum, { opacity }) => sum + opacity, 0) / drawn.length, ...mean(drawn) };
}

/** How a colour looks over a grey whose level is from 0 to 1. */
export function overGrey(color: DrawnColor, level: number): Color {
  return colorFrom((name) => color[name] * color.opacity + level * 0xffff * (1 - color.opacity));
}

/**
 * The mean, today and earlier, of the pixels that score lowest today. Empty if the pictures differ in size, since the
 * same pixels may then show something else.
 */
function lowestScoring({ area, today, earlier }: Change, scoreOf: (color: Color) => number): Color[] {
  if (today.width !== earlier.width || today.height !== earlier.height) return [];
  const scores = pixelsIn(today, area).map(scoreOf);
  if (scores.length === 0) return [];
  const limit = scores.reduce((a, b) => Math.min(a, b)) + SPREAD;
  return [today, earlier].map((picture) => mean(pixelsIn(picture, area).filter((_, at) => (scores[at] ?? 0) <= limit)));
}

/** What a surface that has `color` today had earlier. Undefined if that cannot be told. */
export function earlierColor(color: Color, change: Change): Color | undefined {
  const [now, then] = lowestScoring(change, (each) => colorDifference(each, color));
  if (!now || !then || colorDifference(now, color) > NEAR) return undefined;
  return colorFrom((name) => color[name] + then[name] - now[name]);
}

/** The same for text. Its strokes may cover no pixel fully, so the background's share is taken out. */
export function earlierTextColor(color: Color, change: Change): Color | undefined {
  const [stroke, strokeThen] = lowestScoring(change, (each) => colorDifference(each, color));
  const [ground, groundThen] = lowestScoring(change, (each) => -colorDifference(each, color));
  if (!stroke || !strokeThen || !ground || !groundThen) return undefined;
  const fromGround = ({ red, green, blue }: Color): number =>
    Math.hypot(red - ground.red, green - ground.green, blue - ground.blue);
  const coverage = fromGround(stroke) / (fromGround(color) || 1);
  if (coverage < LEAST_COVERAGE) return undefined;
  return colorFrom((name) => groundThen[name] + (strokeThen[name] - groundThen[name]) / coverage);
}

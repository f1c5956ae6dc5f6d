import { largest, sum } from "../../../base/geometry/numbers.ts";
import { type Border, type Rect, transpose } from "../../../base/geometry/rect.ts";

export const ORIENTATIONS = ["horizontal", "vertical"] as const;
export type Orientation = (typeof ORIENTATIONS)[number];

export const ALIGNS = ["fill", "start", "end", "center", "baseline"] as const;
export type Align = (typeof ALIGNS)[number];

/** GtkPositionType. */
export const POSITIONS = ["left", "right", "top", "bottom"] as const;

/** Which of a widget's two sizes depends on the other. */
export type RequestMode = "constant" | "height-for-width" | "width-for-height";

/** As `forSize`: the size along the other axis is not known. */
export const ANY_SIZE = -1;

export interface Extent {
  readonly minimum: number;
  readonly natural: number;
}

/** A width or a height. A height may come with the distance from its top to the text's baseline. */
export interface Measure extends Extent {
  readonly baseline?: Extent | undefined;
}

export const NOTHING: Measure = { minimum: 0, natural: 0 };

export function exactly(size: number): Extent {
  return { minimum: size, natural: size };
}

/** Works out the minimum and the natural size by one rule. */
export function extentOf(size: (kind: keyof Extent) => number): Extent {
  return { minimum: size("minimum"), natural: size("natural") };
}

/** Adds `extra` to both sizes, of which `above` lies above the baseline. */
export function grown({ minimum, natural, baseline }: Measure, extra: number, above = 0): Measure {
  return { minimum: minimum + extra, natural: natural + extra, baseline: baseline && grown(baseline, above) };
}

export function withoutBaseline({ minimum, natural }: Measure): Extent {
  return { minimum, natural };
}

export function totalOf(extents: readonly Extent[]): Extent {
  return extentOf((kind) => sum(extents.map((extent) => extent[kind])));
}

export function largestOf(extents: readonly Extent[]): Extent {
  return extentOf((kind) => largest(extents.map((extent) => extent[kind])));
}

export function opposite(orientation: Orientation): Orientation {
  return orientation === "horizontal" ? "vertical" : "horizontal";
}

/** What a border takes at both ends of an axis. */
export function bothSides({ left, right, top, bottom }: Border, orientation: Orientation): number {
  return orientation === "horizontal" ? left + right : top + bottom;
}

export function addBorders(...borders: readonly Border[]): Border {
  const total = { left: 0, right: 0, top: 0, bottom: 0 };
  for (const { left, right, top, bottom } of borders) {
    total.left += left;
    total.right += right;
    total.top += top;
    total.bottom += bottom;
  }
  return total;
}

export function evenBorder(width: number): Border {
  return { left: width, right: width, top: width, bottom: width };
}

/** Turns a rectangle so that `x` and `width` run along `orientation`. Doing it again turns it back. */
export function along(orientation: Orientation, box: Rect): Rect {
  return orientation === "horizontal" ? box : transpose(box);
}

/** Exchanges start and end, for right-to-left layout. */
export function flipped(align: Align): Align {
  if (align === "start") return "end";
  return align === "end" ? "start" : align;
}

/** Where something of size `natural` lies in `room`. */
export function aligned(align: Align, natural: number, room: number): { offset: number; size: number } {
  if (align === "fill" || align === "baseline" || room <= natural) return { offset: 0, size: room };
  const offsets = { start: 0, center: (room - natural) >> 1, end: room - natural };
  return { offset: offsets[align], size: natural };
}

/**
 * Brings minimum sizes towards the natural ones with `spare` pixels, evenly, and serves those first that lack least.
 * Gives the sizes, and the pixels that are left.
 */
export function towardsNatural(extents: readonly Extent[], spare: number): { sizes: number[]; left: number } {
  const sizes = extents.map(({ minimum }) => minimum);
  const queue = extents
    .map(({ minimum, natural }, index) => ({ index, minimum, lack: natural - minimum }))
    .sort((a, b) => a.lack - b.lack);
  let left = Math.max(0, spare);
  for (const [served, { index, minimum, lack }] of queue.entries()) {
    const given = Math.min(lack, Math.ceil(left / (queue.length - served)));
    sizes[index] = minimum + given;
    left -= given;
  }
  return { sizes, left };
}

/** The `index`th of `count` equal shares of `total`. The first ones get the pixels that are left over. */
export function evenShare(total: number, count: number, index: number): number {
  return Math.trunc(total / count) + (index < total % count ? 1 : 0);
}

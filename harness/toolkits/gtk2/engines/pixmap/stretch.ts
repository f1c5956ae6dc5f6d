import { BoundedCache } from "../../../../base/cache/bounded-cache.ts";
import { rgba } from "../../../../base/color/color.ts";
import { half, sum } from "../../../../base/geometry/numbers.ts";
import { intersect, isEmpty, type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import { type Bitmap, createBitmap, pasteBitmap, repeatBitmap } from "../../../../graphics/images/bitmap.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import { Part } from "./part.ts";
import type { Picture } from "./picture.ts";

/** The nine parts of a picture are numbered in reading order, from 0. */
export const MIDDLE = 4;

/** Where the three parts along one axis start, and where the last ends. */
type Cuts = readonly [number, number, number, number];

/** A bitmap that is one pixel wide or high is repeated to fill its box. */
interface Patch {
  readonly box: Rect;
  readonly bitmap: Bitmap;
}

/** Up to this many pixels, one image of the whole costs less to encode and to rasterize than its nine parts. */
const JOINED_PIXELS = 16_384;
const CACHE_BYTES = 32 * 1024 * 1024;

const cutPictures = BoundedCache.ofBytes<{ readonly parts: Part[]; readonly bytes: number }>(
  CACHE_BYTES,
  ({ bytes }) => bytes,
);
const stretched = BoundedCache.ofBytes<Patch[]>(CACHE_BYTES, (patches) =>
  sum(patches.map(({ bitmap }) => bitmap.data.length)),
);

/** Borders that have no room meet halfway, which GTK works out in the window's coordinates: hence `start`. */
function cutsOf(start: number, length: number, near: number, far: number): Cuts {
  if (near + far <= length) return [0, near, length - far, length];
  const meeting = half(2 * start + near + length - far) - start;
  return [0, meeting, meeting, length];
}

function cells(columns: Cuts, rows: Cuts): Rect[] {
  const spans = ([a, b, c, d]: Cuts): [number, number][] => [
    [a, b - a],
    [b, c - b],
    [c, d - c],
  ];
  return spans(rows).flatMap(([y, height]) => spans(columns).map(([x, width]) => rect(x, y, width, height)));
}

function keyOf({ id, border: { left, right, top, bottom } }: Picture): string {
  return `${id} ${left} ${right} ${top} ${bottom}`;
}

function partsOf(picture: Picture): Part[] {
  const { bitmap, border } = picture;
  return cutPictures.obtain(keyOf(picture), () => {
    const boxes = cells(
      cutsOf(0, bitmap.width, border.left, border.right),
      cutsOf(0, bitmap.height, border.top, border.bottom),
    );
    return { parts: boxes.map((box) => new Part(bitmap, box)), bytes: 3 * bitmap.data.length };
  }).parts;
}

function joinIfSmall(patches: Patch[], whole: Rect): Patch[] {
  if (patches.length < 2 || whole.width * whole.height > JOINED_PIXELS) return patches;
  const joined = createBitmap(whole.width, whole.height);
  for (const { box, bitmap } of patches) {
    pasteBitmap(joined, repeatBitmap(bitmap, rect(0, 0, box.width, box.height)), translate(box, -whole.x, -whole.y));
  }
  return [{ box: whole, bitmap: joined }];
}

function patchesOf(picture: Picture, boxes: readonly Rect[], visible: Rect, omit: readonly number[]): Patch[] {
  return partsOf(picture).flatMap((part, index) => {
    const cell = boxes[index];
    if (!cell || omit.includes(index)) return [];
    const box = intersect(cell, visible);
    const bitmap = isEmpty(box) ? undefined : part.stretch(cell, translate(box, -cell.x, -cell.y));
    return bitmap ? [{ box, bitmap }] : [];
  });
}

function drawPatch(canvas: Canvas, bitmap: Bitmap, box: Rect): void {
  if (bitmap.data.length > 4) {
    canvas.stripes(bitmap, box);
    return;
  }
  const [red = 0, green = 0, blue = 0, alpha = 0] = bitmap.data;
  if (alpha > 0) canvas.fillRect(box, rgba(red / 255, green / 255, blue / 255, alpha / 255));
}

export interface StretchTarget {
  readonly canvas: Canvas;
  readonly window: Rect;
  /** Nothing outside it is worked out. */
  readonly clip: Rect;
}

/** Fills `box` with a picture whose corners keep their size, leaving out the parts in `omit`. */
export function drawStretched(target: StretchTarget, picture: Picture, box: Rect, omit: readonly number[] = []): void {
  const { canvas, window, clip } = target;
  const columns = cutsOf(box.x - window.x, box.width, picture.border.left, picture.border.right);
  const rows = cutsOf(box.y - window.y, box.height, picture.border.top, picture.border.bottom);
  const [left, top] = [Math.min(...columns), Math.min(...rows)];
  const reach = rect(left, top, Math.max(...columns) - left, Math.max(...rows) - top);
  const visible = intersect(reach, translate(clip, -box.x, -box.y));
  const key = [keyOf(picture), columns, rows, omit, visible.x, visible.y, visible.width, visible.height].join(" ");
  const patches = stretched.obtain(key, () =>
    joinIfSmall(patchesOf(picture, cells(columns, rows), visible, omit), visible),
  );
  for (const patch of patches) drawPatch(canvas, patch.bitmap, translate(patch.box, box.x, box.y));
}

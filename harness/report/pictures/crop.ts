import { inset, intersect, type Point, type Rect, rect, type Size } from "../../base/geometry/rect.ts";
import { type Bitmap, pixelsOf } from "../../graphics/images/bitmap.ts";

/** Two of these fit side by side in a pull request's comment. */
export const LARGEST_CROP: Size = { width: 400, height: 260 };
/** What is kept around a change, so that its widget can be recognized. */
const MARGIN = 16;
/** How many places are tried along each side of a change that is too large to show whole. */
const TRIES = 8;

/** For each row, the columns that differ. Where only one picture reaches, all do. */
type Changes = readonly (readonly number[])[];

function findChanges(before: Bitmap, after: Bitmap, { width, height }: Size): Changes {
  const [old, now] = [pixelsOf(before), pixelsOf(after)];
  const shared = intersect(rect(0, 0, before.width, before.height), rect(0, 0, after.width, after.height));
  return Array.from({ length: height }, (_, y) => {
    const columns: number[] = [];
    for (let x = 0; x < width; x++) {
      const isShared = x < shared.width && y < shared.height;
      if (!isShared || old[y * before.width + x] !== now[y * after.width + x]) columns.push(x);
    }
    return columns;
  });
}

function within(changes: Changes, boxes: readonly Rect[]): Changes {
  return changes.map((columns, y) => {
    const crossing = boxes.filter((box) => y >= box.y && y < box.y + box.height);
    return columns.filter((x) => crossing.some((box) => x >= box.x && x < box.x + box.width));
  });
}

function boundsOf(changes: Changes): Rect | undefined {
  const top = changes.findIndex(({ length }) => length > 0);
  if (top < 0) return undefined;
  const bottom = changes.findLastIndex(({ length }) => length > 0);
  const left = changes.reduce((least, columns) => Math.min(least, columns[0] ?? least), Number.POSITIVE_INFINITY);
  const right = changes.reduce((most, columns) => Math.max(most, columns.at(-1) ?? most), 0);
  return rect(left, top, right - left + 1, bottom - top + 1);
}

function countIn(changes: Changes, { x, y, width, height }: Rect): number {
  let count = 0;
  for (const columns of changes.slice(y, y + height)) {
    for (const column of columns) if (column >= x && column < x + width) count++;
  }
  return count;
}

/** The box of that size inside `bounds` that holds the most changed pixels. */
function busiest(changes: Changes, bounds: Rect, size: Size): Rect {
  const offsets = (spare: number): number[] => [
    ...new Set(Array.from({ length: TRIES + 1 }, (_, step) => Math.round((spare * step) / TRIES))),
  ];
  const corners = offsets(bounds.height - size.height).flatMap((dy) =>
    offsets(bounds.width - size.width).map((dx): Point => ({ x: bounds.x + dx, y: bounds.y + dy })),
  );
  const scored = corners.map((corner) => ({ corner, count: countIn(changes, { ...corner, ...size }) }));
  return { ...scored.reduce((best, each) => (each.count > best.count ? each : best)).corner, ...size };
}

/** The part of two pictures that shows their difference best. Changes inside `preferred` boxes win, if there are any. */
export function findCrop(before: Bitmap, after: Bitmap, preferred: readonly Rect[] = []): Rect {
  const frame = rect(0, 0, Math.max(before.width, after.width), Math.max(before.height, after.height));
  const all = findChanges(before, after, frame);
  const chosen = within(all, preferred);
  const changes = boundsOf(chosen) ? chosen : all;
  const bounds = boundsOf(changes) ?? frame;
  const size = {
    width: Math.min(bounds.width, LARGEST_CROP.width - 2 * MARGIN),
    height: Math.min(bounds.height, LARGEST_CROP.height - 2 * MARGIN),
  };
  return intersect(inset(busiest(changes, bounds, size), -MARGIN), frame);
}

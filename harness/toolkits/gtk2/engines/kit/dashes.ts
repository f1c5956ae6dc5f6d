import { inset, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";

export interface Dashing {
  readonly width: number;
  /** The lengths of dashes and spaces in turn: at least one, and each above zero. */
  readonly dash: readonly number[];
  /** How far into the pattern the line starts. */
  readonly offset: number;
}

/** Each dash as distances along the line, up to the first that starts beyond `length`. */
function dashSpans({ dash, offset }: Dashing, length: number): [from: number, to: number][] {
  const spans: [number, number][] = [];
  for (let index = 0, from = -offset; from <= length; index++) {
    const to = from + (dash[index % dash.length] ?? 1);
    if (index % 2 === 0 && to > 0) spans.push([from, to]);
    from = to;
  }
  return spans;
}

function between(x1: number, y1: number, x2: number, y2: number): Rect {
  return rect(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
}

const CLOCKWISE = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
] as const;

/**
 * The area of a dashed line along `box`, clockwise from its top left corner. Cairo mitres every corner that a dash
 * touches, and a browser's own dashes drift off the pixel grid.
 */
export function dashedRect(box: Rect, dashing: Dashing): Path {
  const reach = dashing.width / 2;
  const spans = dashSpans(dashing, 2 * (Math.abs(box.width) + Math.abs(box.height)));
  const startsOn = spans.some(([from]) => from <= 0);
  const path = new Path();
  let { x, y } = box;
  let start = 0;
  for (const [side, [alongX, alongY]] of CLOCKWISE.entries()) {
    const [dx, dy] = [alongX * Math.sign(box.width), alongY * Math.sign(box.height)];
    const length = Math.abs(alongX ? box.width : box.height);
    for (const [from, to] of spans) {
      const [first, last] = [Math.max(0, from - start), Math.min(length, to - start)];
      const line = between(x + dx * first, y + dy * first, x + dx * last, y + dy * last);
      if (first < last) path.rect(inset(line, dx ? 0 : -reach, dx ? -reach : 0));
    }
    [x, y, start] = [x + dx * length, y + dy * length, start + length];
    if (length > 0 && (side < 3 || startsOn) && spans.some(([from, to]) => from <= start && start <= to)) {
      const outwards = (at: number, centre: number): number => at + Math.sign(at - centre) * reach;
      path.rect(between(x, y, outwards(x, box.x + box.width / 2), outwards(y, box.y + box.height / 2)));
    }
  }
  return path;
}

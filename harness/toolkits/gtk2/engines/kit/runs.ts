import { type Rect, rect, transpose } from "../../../../base/geometry/rect.ts";

export type Vertex = readonly [x: number, y: number];

function between(x1: number, y1: number, x2: number, y2: number): Rect {
  return rect(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1);
}

/** For a line that is at least as wide as it is high. Where it passes exactly between two rows, it takes the later. */
function shallowRuns([x1, y1]: Vertex, [x2, y2]: Vertex): Rect[] {
  const [length, rise] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
  const [stepX, stepY] = [Math.sign(x2 - x1), Math.sign(y2 - y1)];
  const runs: Rect[] = [];
  for (let row = 0, first = 0; row <= rise; row++) {
    const crossing = ((2 * row + 1) * length) / (2 * rise);
    const last = Math.min(length, Math.ceil(crossing) - 1);
    runs.push(between(x1 + first * stepX, y1 + row * stepY, x1 + last * stepX, y1 + row * stepY));
    first = last + 1;
  }
  return runs;
}

/** The pixels of one of X's thin lines. */
export function lineRuns(from: Vertex, to: Vertex): Rect[] {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  if (dx === 0 || dy === 0) return [between(...from, ...to)];
  if (Math.abs(dx) > Math.abs(dy)) return shallowRuns(from, to);
  return shallowRuns([from[1], from[0]], [to[1], to[0]]).map(transpose);
}

function crossings(points: readonly Vertex[], y: number): number[] {
  return points
    .flatMap(([x1, y1], index) => {
      const [x2, y2] = points.at(index - 1) ?? [x1, y1];
      return y1 <= y === y2 <= y ? [] : [Math.ceil(x1 + ((y - y1) * (x2 - x1)) / (y2 - y1))];
    })
    .sort((a, b) => a - b);
}

/** The pixels that X fills for a polygon, by the even-odd rule. */
export function polygonRuns(points: readonly Vertex[]): Rect[] {
  const rows = points.map(([, y]) => y);
  const runs: Rect[] = [];
  for (let y = Math.min(...rows), end = Math.max(...rows); y < end; y++) {
    const edges = crossings(points, y);
    edges.forEach((x, index) => {
      if (index % 2 === 0) runs.push(rect(x, y, (edges[index + 1] ?? x) - x, 1));
    });
  }
  return runs;
}

import { div } from "../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../base/geometry/rect.ts";
import { startsGrapheme } from "./characters.ts";
import type { Cluster } from "./clusters.ts";
import { splitRange } from "./items.ts";
import { type Line, reachOf } from "./lines.ts";
import type { Caret } from "./types.ts";

/** Each cluster of a line with its left edge. */
export function positioned(line: Line): { cluster: Cluster; x: number }[] {
  let x = line.x;
  return line.clusters.map((cluster) => {
    x += cluster.width;
    return { cluster, x: x - cluster.width };
  });
}

/** The distance of `index` from a cluster's left edge. The letters of a ligature share its width evenly. */
function offsetIn(text: string, cluster: Cluster, index: number): number {
  const letters = splitRange(cluster, (at) => startsGrapheme(text, at));
  const passed = letters.filter(({ start }) => start < index).length;
  return div(cluster.width * (cluster.item.level % 2 ? letters.length - passed : passed), letters.length);
}

export function caretAt(text: string, lines: readonly Line[], index: number): Caret {
  const line = lines.findLast(({ start }) => start <= index);
  if (!line) return { strongX: 0, weakX: 0, y: 0, height: 0 };
  const baseLevel = line.direction === "rtl" ? 1 : 0;
  const beside = (character: number, atRight: boolean): { x: number; level: number; cluster?: Cluster } => {
    const found = positioned(line).find(({ cluster }) => cluster.start <= character && character < cluster.end);
    if (!found) return { x: line.x + (atRight ? line.width : 0), level: baseLevel };
    const { cluster, x } = found;
    return { x: x + offsetIn(text, cluster, index), level: cluster.item.level, cluster };
  };
  const [before, after] = [beside(index - 1, baseLevel === 1), beside(index, baseLevel === 0)];
  const followsText = before.level % 2 === baseLevel && (after.level % 2 !== baseLevel || before.level < after.level);
  const [strong, weak] = followsText ? [before, after] : [after, before];
  const cluster = after.cluster ?? before.cluster;
  const { ascent, descent } = cluster
    ? reachOf(cluster)
    : { ascent: line.baseline - line.y, descent: line.y + line.height - line.baseline };
  return { strongX: strong.x, weakX: weak.x, y: line.baseline - ascent, height: ascent + descent };
}

/** The stretches of a line that a range covers, with neighbours joined. */
export function coveredIn(text: string, line: Line, start: number, end: number): Rect[] {
  const covered: Rect[] = [];
  for (const { cluster, x } of positioned(line)) {
    if (cluster.end <= start || cluster.start >= end) continue;
    const edges = [start, end].map((index) => x + offsetIn(text, cluster, index));
    const last = covered.at(-1);
    const joined = last && last.x + last.width === Math.min(...edges) ? covered.pop() : undefined;
    const left = joined?.x ?? Math.min(...edges);
    covered.push(rect(left, line.y, Math.max(...edges) - left, line.height));
  }
  return covered;
}

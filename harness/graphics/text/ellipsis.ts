import { remember } from "../../base/cache/remember.ts";
import { half } from "../../base/geometry/numbers.ts";
import { startsGrapheme } from "./characters.ts";
import { type Cluster, padCluster, shapeItem, widthOf } from "./clusters.ts";
import { NO_GLYPH } from "./font.ts";
import { type Item, letteringAt, type Source } from "./items.ts";
import type { Ellipsize } from "./types.ts";

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]/;

/** The ellipsis for a gap that starts with `first`, in that place's attributes. */
function shapeEllipsis(source: Source, first: Cluster): Cluster {
  const lettering = letteringAt(source, first.start);
  const font = source.chooser.primary(lettering.description);
  const sign = WIDE.test(source.text.charAt(first.start)) ? "\u22ef" : "\u2026";
  const text = font.glyphFor(sign) === NO_GLYPH ? "..." : sign;
  const item = { ...lettering, letterSpacing: 0, start: 0, end: text.length, font, level: 0, script: "" };
  let width = 0;
  const glyphs = shapeItem({ ...source, text }, item).flatMap((dot) => {
    width += dot.width;
    return padCluster(dot, width - dot.width, 0).glyphs;
  });
  return { start: first.start, end: first.end, item, glyphs, width };
}

/** The places where a gap may begin or end: a count of clusters, and their width. */
function cutsIn(text: string, clusters: readonly Cluster[]): { count: number; x: number }[] {
  const cuts = [{ count: 0, x: 0 }];
  let x = 0;
  clusters.forEach(({ end, width }, index) => {
    x += width;
    if (index === clusters.length - 1 || startsGrapheme(text, end)) cuts.push({ count: index + 1, x });
  });
  return cuts;
}

/** Widens a gap around the start, middle or end of a line until the rest and an ellipsis fit in `room`. */
export function ellipsize(
  source: Source,
  clusters: readonly Cluster[],
  room: number,
  mode: Ellipsize,
): readonly Cluster[] {
  const total = widthOf(clusters);
  if (total <= room) return clusters;
  const centre = { none: total, start: 0, middle: half(total), end: total }[mode];
  const cuts = cutsIn(source.text, clusters);
  const xOf = (cut: number): number => cuts[cut]?.x ?? 0;
  const beyond = cuts.findIndex(({ x }) => x > centre);
  let to = beyond < 0 ? cuts.length - 1 : beyond;
  const ellipses = new Map<Item, Cluster>();
  for (let from = to - 1; ; ) {
    const [first, last] = [cuts[from]?.count ?? 0, cuts[to]?.count ?? 0];
    const opening = clusters[first];
    if (!opening) return clusters;
    const dots = remember(ellipses, opening.item, () => shapeEllipsis(source, opening));
    const spare = room - (total - (xOf(to) - xOf(from)) + dots.width);
    const [canGoLeft, canGoRight] = [from > 0, to < cuts.length - 1];
    if (spare >= 0 || !(canGoLeft || canGoRight)) {
      const gap = clusters.slice(first, last);
      const level = gap.reduce((lowest, { item }) => Math.min(lowest, item.level), Infinity);
      const filler = { ...dots, start: opening.start, end: gap.at(-1)?.end ?? dots.end, item: { ...dots.item, level } };
      return [...clusters.slice(0, first), padCluster(filler, 0, Math.max(0, spare)), ...clusters.slice(last)];
    }
    if (!canGoRight || (canGoLeft && centre - xOf(from - 1) < xOf(to + 1) - centre)) from--;
    else to++;
  }
}

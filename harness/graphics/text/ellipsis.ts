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

/** The ellipsis as the cluster for the text that it hides, at that text's lowest bidi level. */
function standIn(ellipsis: Cluster, hidden: readonly Cluster[]): Cluster {
  const level = hidden.reduce((lowest, { item }) => Math.min(lowest, item.level), Infinity);
  return { ...ellipsis, start: hidden[0]?.start ?? 0, end: hidden.at(-1)?.end ?? 0, item: { ...ellipsis.item, level } };
}

/** A place between two graphemes, or at an end of the line: the count of the clusters before it, and their width. */
interface Cut {
  readonly count: number;
  readonly x: number;
}

function cutsIn(text: string, clusters: readonly Cluster[]): Cut[] {
  const cuts = [{ count: 0, x: 0 }];
  let x = 0;
  clusters.forEach(({ end, width }, index) => {
    x += width;
    if (index === clusters.length - 1 || startsGrapheme(text, end)) cuts.push({ count: index + 1, x });
  });
  return cuts;
}

/** Where the gap lies: between two of the line's cuts. */
interface Gap {
  readonly from: Cut;
  readonly to: Cut;
}

/** Every gap that may be made around `focus`, from a single grapheme to the whole line, each a grapheme longer. */
function gapsAround(cuts: readonly Cut[], focus: number): Gap[] {
  const beyond = cuts.findIndex(({ x }, index) => index > 0 && x > focus);
  // With no cut beyond the focus, the index is -1, which parts the cuts at the last grapheme.
  const before = cuts.slice(0, beyond).reverse();
  const after = cuts.slice(beyond);
  const gaps: Gap[] = [];
  for (let left = 0, right = 0; ; ) {
    const [from, to] = [before[left], after[right]];
    if (!from || !to) return gaps;
    gaps.push({ from, to });
    if (focus - (before[left + 1]?.x ?? -Infinity) < (after[right + 1]?.x ?? Infinity) - focus) left++;
    else right++;
  }
}

/** Replaces as little of a line as it must with an ellipsis, so that it fits in `room`. */
export function ellipsize(
  source: Source,
  clusters: readonly Cluster[],
  room: number,
  mode: Ellipsize,
): readonly Cluster[] {
  const width = widthOf(clusters);
  if (width <= room || clusters.length === 0) return clusters;
  const shaped = new Map<Item, Cluster>();
  const ellipsisFor = ({ from }: Gap): Cluster => {
    const first = clusters[from.count] as Cluster;
    return remember(shaped, first.item, () => shapeEllipsis(source, first));
  };
  const spareRoom = (gap: Gap): number => room - (width - (gap.to.x - gap.from.x) + ellipsisFor(gap).width);
  const focus = { start: 0, middle: half(width), end: width, none: width }[mode];
  const gaps = gapsAround(cutsIn(source.text, clusters), focus);
  const gap = gaps.find((each) => spareRoom(each) >= 0) ?? (gaps.at(-1) as Gap);
  const padded = padCluster(ellipsisFor(gap), 0, Math.max(0, spareRoom(gap)));
  const hidden = clusters.slice(gap.from.count, gap.to.count);
  return clusters.toSpliced(gap.from.count, hidden.length, standIn(padded, hidden));
}

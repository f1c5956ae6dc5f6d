import { div, largest } from "../../base/geometry/numbers.ts";
import { startsGrapheme } from "./characters.ts";
import { type Cluster, padCluster, shareRoom, widthOf } from "./clusters.ts";
import type { Font } from "./font.ts";
import { PANGO_SCALE, snap } from "./types.ts";

/** From the order of the text to the order on the screen, left to right. */
export function reorder(clusters: readonly Cluster[]): readonly Cluster[] {
  let ordered = clusters;
  for (let level = largest(clusters.map(({ item }) => item.level)); level > 0; level--) {
    const turned: Cluster[] = [];
    const pending: Cluster[] = [];
    for (const cluster of [...ordered, undefined]) {
      if (cluster && cluster.item.level >= level) pending.push(cluster);
      else {
        for (const inner of pending.splice(0).reverse()) turned.push(inner);
        if (cluster) turned.push(cluster);
      }
    }
    ordered = turned;
  }
  return ordered;
}

/** Letter spacing goes between letters, not at the ends of a line. */
export function trimLetterSpacing(clusters: readonly Cluster[]): Cluster[] {
  return clusters.map((cluster, index) => {
    const [left, right] = shareRoom(cluster.item.letterSpacing);
    return padCluster(cluster, index === 0 ? -left : 0, index === clusters.length - 1 ? -right : 0);
  });
}

function widenSpaces(clusters: readonly Cluster[], spaces: ReadonlySet<Cluster>, spare: number): Cluster[] {
  const total = widthOf([...spaces]);
  let [passed, added] = [0, 0];
  return clusters.map((cluster) => {
    if (!spaces.has(cluster)) return cluster;
    passed += cluster.width;
    const due = div(passed * spare, total) - added;
    const extra = spare % PANGO_SCALE === 0 ? snap(due) : due;
    added += extra;
    return padCluster(cluster, 0, extra);
  });
}

function widenLetters(clusters: readonly Cluster[], letters: readonly Cluster[], spare: number): Cluster[] {
  const widened = new Set(letters.length > 1 ? letters : []);
  let owed = 0;
  return clusters.map((cluster) => {
    if (!widened.has(cluster)) return cluster;
    const due = div(spare, letters.length - 1) + owed;
    const extra = spare % PANGO_SCALE === 0 ? snap(due) : due;
    owed = due - extra;
    const [left, right] = shareRoom(extra);
    return padCluster(cluster, cluster === letters[0] ? 0 : left, cluster === letters.at(-1) ? 0 : right);
  });
}

/** Takes up `spare` by widening a line's spaces, or the gaps between its letters when it has none. */
export function justify(text: string, clusters: readonly Cluster[], spare: number): readonly Cluster[] {
  if (spare <= 0) return clusters;
  const letters = clusters.filter(({ start, width }) => width > 0 && startsGrapheme(text, start));
  const spaces = new Set(letters.filter(({ start }) => " \u00a0".includes(text.charAt(start))));
  return spaces.size > 0 ? widenSpaces(clusters, spaces, spare) : widenLetters(clusters, letters, spare);
}

/** How far above the Latin baseline a font has the line that a script is aligned on. */
function baselineOf(script: string, font: Font): number {
  const { ascender, descender } = font.designExtents;
  if (["Hani", "Hang", "Hira", "Kana", "Bopo"].includes(script)) return descender + div(ascender - descender, 10);
  return ["Beng", "Deva", "Gujr", "Guru", "Tibt"].includes(script) ? div(font.size * 6, 10) : 0;
}

/** The fonts of a line meet on the baseline of the script that it starts with. */
export function alignBaselines(clusters: readonly Cluster[]): readonly Cluster[] {
  const first = clusters[0]?.item;
  const target = first ? baselineOf(first.script, first.font) : 0;
  if (!first || target === 0) return clusters;
  const shifted = new Map(
    clusters.map(({ item }) => [item, { ...item, rise: item.rise + target - baselineOf(first.script, item.font) }]),
  );
  return clusters.map((cluster) => ({ ...cluster, item: shifted.get(cluster.item) ?? cluster.item }));
}

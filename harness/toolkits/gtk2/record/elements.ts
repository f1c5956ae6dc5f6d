// GTK 2's widgets as the elements of a neutral shot.
import { type Entry, entryOf, SECTIONS, styleSection } from "../../../model/entry.ts";
import { isInFile, type Origin, type Read } from "../../../model/origin.ts";
import type { ImpliedEntry, ShotElement } from "../../../model/shot.ts";
import { CONDITIONS } from "../engines/pixmap/conditions.ts";
import type { RcStyle } from "../rc/rc-style.ts";
import type { Sheet } from "../rc/sheet.ts";
import type { Layer } from "../style/cascade.ts";
import type { Style } from "../style/style.ts";
import type { Widget } from "../widgets/widget.ts";
import { parentLines } from "./carriers.ts";

/** An image block's conditions are its name, and need no lines of their own. */
const CONDITION_NAMES: ReadonlySet<string> = new Set(Object.values(CONDITIONS).map(({ name }) => name));

function declarationBehind({ key, origin }: Read, style: Style): Origin | undefined {
  if (key.includes(".image[") && CONDITION_NAMES.has(origin?.property ?? "")) return undefined;
  // An icon's other sources decide whether this one is chosen, so the whole list counts.
  const stockId = /^stock\[(".*")\]$/.exec(origin?.property ?? "")?.[1];
  return stockId === undefined ? origin : style.resolved.stock(JSON.parse(stockId)).read.origin;
}

function areTied({ match: a }: Layer, { match: b }: Layer): boolean {
  return a?.matched === b?.matched && a?.rule.type === b?.rule.type && a?.rule.priority === b?.rule.priority;
}

export function styleOver(winner: RcStyle, loser: RcStyle): Entry {
  return entryOf(SECTIONS.order, styleSection(winner.name), `over ${styleSection(loser.name)}`);
}

/** One entry for each style that loses to `winner` only because its rule comes earlier. */
function winsByOrder(winner: Layer, weaker: readonly Layer[]): ImpliedEntry[] {
  return weaker
    .filter((layer) => areTied(winner, layer))
    .map(({ style }) => ({ entry: styleOver(winner.style, style), origin: winner.match?.rule.origin }));
}

function* dependenciesOf(style: Style, sheet: Sheet): Generator<Origin | ImpliedEntry | undefined> {
  const rulesRead = new Set<Origin | undefined>();
  for (const read of style.reads.values()) {
    yield declarationBehind(read, style);
    yield read.rule;
    rulesRead.add(read.rule);
  }
  const layers = style.resolved.layers.filter(({ match }) => isInFile(match?.rule.origin));
  for (const [index, layer] of layers.entries()) {
    const rule = layer.match?.rule.origin;
    yield rule;
    yield* parentLines(layer.style, sheet);
    if (rulesRead.has(rule)) yield* winsByOrder(layer, layers.slice(index + 1));
  }
}

export function toElement(widget: Widget, sheet: Sheet): ShotElement {
  const { type, path, classPath, state, allocation, isMapped, usedStyle } = widget;
  return {
    type,
    path,
    classPath,
    state,
    rect: allocation,
    isShown: isMapped,
    reads: [...(usedStyle?.reads.values() ?? [])],
    sections: () => usedStyle?.resolved.layers.map(({ style }) => styleSection(style.name)) ?? [],
    dependencies: () => (usedStyle ? dependenciesOf(usedStyle, sheet) : []),
  };
}

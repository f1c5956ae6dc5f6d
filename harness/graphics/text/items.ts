import type { Font } from "./font.ts";
import type { FontChooser } from "./font-chooser.ts";
import { mergeFonts } from "./font-description.ts";
import type { FontDescription, Range, TextSpan } from "./types.ts";

/** The text of a layout, and all that its fonts are chosen from. */
export interface Source {
  readonly text: string;
  readonly spans: readonly TextSpan[];
  readonly font: FontDescription;
  readonly chooser: FontChooser;
}

/** What the spans say about choosing and placing glyphs at one character. */
export interface Lettering {
  readonly description: FontDescription;
  readonly rise: number;
  readonly letterSpacing: number;
  readonly fallback: boolean;
}

/** A stretch of text that is shaped in one go. */
export interface Item extends Range, Lettering {
  readonly font: Font;
  readonly level: number;
  readonly script: string;
  readonly features?: readonly string[];
  readonly uppercase?: boolean;
}

export function spansAt(spans: readonly TextSpan[], index: number): TextSpan[] {
  return spans.filter(({ start, end }) => start <= index && index < end);
}

export function letteringAt({ spans, font }: Source, index: number): Lettering {
  const active = spansAt(spans, index);
  const merged = active.reduce((under, span) => (span.font ? mergeFonts(under, span.font) : under), font);
  const { scale = 1, rise = 0, letterSpacing = 0, fallback = true }: Partial<TextSpan> = Object.assign({}, ...active);
  return { description: { ...merged, size: Math.trunc((merged.size ?? 0) * scale) }, rise, letterSpacing, fallback };
}

/** Cuts a range wherever `cutsAt` says. */
export function splitRange({ start, end }: Range, cutsAt: (index: number) => boolean): Range[] {
  const ranges: Range[] = [];
  for (let from = start, index = start + 1; index <= end; index++) {
    if (index < end && !cutsAt(index)) continue;
    ranges.push({ start: from, end: index });
    from = index;
  }
  return ranges;
}

/** The items that overlap a range, found by halving: a wrapped paragraph asks this for every line. */
export function itemsIn(items: readonly Item[], range: Range): Item[] {
  const firstWhere = (holds: (item: Item) => boolean): number => {
    let [low, high] = [0, items.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const item = items[middle];
      if (item && holds(item)) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  return items.slice(
    firstWhere(({ end }) => end > range.start),
    firstWhere(({ start }) => start >= range.end),
  );
}

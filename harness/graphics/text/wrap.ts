import { LineBreaker } from "linebreak";
import { isWhite, scriptOf, startsGrapheme } from "./characters.ts";
import { type Cluster, shapeRange, widthOf } from "./clusters.ts";
import { type Item, itemsIn, type Source } from "./items.ts";
import type { Range, WrapMode } from "./types.ts";

/** How much room the lines of a paragraph have, in Pango units. */
export interface Measure {
  readonly wrap: WrapMode;
  /** Infinite when lines do not wrap. */
  width(isFirst: boolean): number;
  /** The width of a tab that starts `x` into a line. */
  tab(x: number, isFirst: boolean): number;
}

export interface BrokenLine extends Range {
  /** In the order of the text. */
  readonly clusters: readonly Cluster[];
  /** The room that justifying would fill. A paragraph's last line has none. */
  readonly spare: number;
}

const LINE_SEPARATOR = "\u2028";
const UNHYPHENATED_SCRIPTS = ["", "Hani", "Hang", "Hira", "Kana", "Thai", "Laoo", "Khmr", "Mymr"];
const IN_WORD = /[\p{L}\p{M}\p{N}_]/u;

function needsHyphen(text: string, index: number): boolean {
  const [before, after] = [text.charAt(index - 1), text.charAt(index)];
  if (!IN_WORD.test(after)) return false;
  return before === "\u00ad" || (IN_WORD.test(before) && !UNHYPHENATED_SCRIPTS.includes(scriptOf(before)));
}

/** Breaks one paragraph into lines, each as long as will fit. */
export class Wrapper {
  readonly #source: Source;
  readonly #items: readonly Item[];
  readonly #paragraph: Range;
  readonly #measure: Measure;
  #wordBreaks: Set<number> | undefined;
  #unbroken: Map<number, Cluster> | undefined;

  constructor(source: Source, items: readonly Item[], paragraph: Range, measure: Measure) {
    this.#source = source;
    this.#items = items;
    this.#paragraph = paragraph;
    this.#measure = measure;
  }

  /** With `atSeparators`, U+2028 ends a line. */
  lines(atSeparators: boolean): BrokenLine[] {
    const { text } = this.#source;
    const lines: BrokenLine[] = [];
    let start = this.#paragraph.start;
    do {
      const separator = atSeparators ? text.slice(start, this.#paragraph.end).indexOf(LINE_SEPARATOR) : -1;
      const end = this.#lineEnd({ start, end: separator < 0 ? this.#paragraph.end : start + separator + 1 });
      const wrapped = end < this.#paragraph.end || separator >= 0;
      lines.push({
        start,
        end,
        clusters: this.#shape({ start, end }, wrapped),
        spare: wrapped ? this.#spare({ start, end }) : 0,
      });
      start = end;
    } while (start < this.#paragraph.end);
    return lines;
  }

  /** Pango still counts a last space when it is also the end of an item. */
  #spare(line: Range): number {
    const room = this.#measure.width(line.start === this.#paragraph.start);
    const endsItem = itemsIn(this.#items, line).at(-1)?.end === line.end;
    return room === Infinity ? 0 : room - widthOf(this.#shape(line, !endsItem));
  }

  /** With `trimmed`, a last space takes no room. */
  #shape(range: Range, trimmed: boolean): Cluster[] {
    const { text } = this.#source;
    const hyphenated = range.end < this.#paragraph.end && needsHyphen(text, range.end);
    let x = 0;
    return shapeRange(this.#source, this.#items, range, hyphenated).map((cluster) => {
      if (trimmed && cluster.end === range.end && isWhite(text.charAt(cluster.start)))
        return { ...cluster, glyphs: [], width: 0 };
      const width = this.#advance(cluster, x, range.start);
      x += width;
      return width === cluster.width ? cluster : { ...cluster, width };
    });
  }

  #advance({ start, width }: Cluster, x: number, lineStart: number): number {
    return this.#source.text[start] === "\t" ? this.#measure.tab(x, lineStart === this.#paragraph.start) : width;
  }

  #lineEnd(rest: Range): number {
    const room = this.#measure.width(rest.start === this.#paragraph.start);
    if (room === Infinity) return rest.end;
    const fits = (end: number): boolean =>
      widthOf(
        this.#shape({ start: rest.start, end }, end < this.#paragraph.end || this.#source.text[end - 1] === "\t"),
      ) <= room;
    const atWord = (index: number): boolean => index === rest.end || this.#breaksWord(index);
    const atCharacter = (index: number): boolean => startsGrapheme(this.#source.text, index);
    const { wrap } = this.#measure;
    const rules = { word: [atWord], char: [atCharacter], "word-char": [atWord, atCharacter] }[wrap];
    const furthest = this.#furthest(rest, room);
    for (const breaksAt of rules)
      for (let end = furthest; end > rest.start; end--) if (breaksAt(end) && fits(end)) return end;
    let end = rest.start + 1;
    while (end < rest.end && !(wrap === "word" ? atWord : atCharacter)(end)) end++;
    return Math.min(end, rest.end);
  }

  /** A place that the line cannot go beyond. Shaping a line alone may make it a little narrower, hence the margin. */
  #furthest(rest: Range, room: number): number {
    this.#unbroken ??= new Map(
      shapeRange(this.#source, this.#items, this.#paragraph).map((cluster) => [cluster.start, cluster]),
    );
    let x = 0;
    for (let index = rest.start; index < rest.end; index++) {
      const cluster = this.#unbroken.get(index);
      if (cluster && x > room + cluster.item.font.size) return index;
      if (cluster) x += this.#advance(cluster, x, rest.start);
    }
    return rest.end;
  }

  #breaksWord(index: number): boolean {
    const { start, end } = this.#paragraph;
    this.#wordBreaks ??= new Set(
      [...new LineBreaker(this.#source.text.slice(start, end))].map(({ position }) => position),
    );
    return this.#wordBreaks.has(index - start);
  }
}

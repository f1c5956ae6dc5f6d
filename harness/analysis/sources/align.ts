// Pairs the lines of a built file with those of a file that it may have been made from.

/** A built line's partner, counted from 0, and how alike the two are: 1 if they are equal. */
export interface Pair {
  readonly line: number;
  readonly likeness: number;
}

/** From `start` up to, but without, `end`. */
type Range = readonly [start: number, end: number];

/** Lines that are less alike are not taken for one another. */
const LEAST_LIKENESS = 0.4;
/** Stretches with no line in common are compared line by line up to this many pairs. */
const MOST_COMPARED = 250_000;

/** Names, numbers, colours and single marks. */
export function wordsOf(line: string): string[] {
  return line.match(/#?\w+(?:[.-]\w+)*|\S/g) ?? [];
}

function likenessOf(a: readonly string[], b: readonly string[]): number {
  const shared = a.filter((word) => b.includes(word)).length + b.filter((word) => a.includes(word)).length;
  // Equal lines are paired otherwise, so these count for a little less than those.
  return (0.95 * shared) / (a.length + b.length || 1);
}

/** The index of each line that occurs once in the range. */
function uniqueLines(lines: readonly string[], [start, end]: Range): Map<string, number | undefined> {
  const found = new Map<string, number | undefined>();
  for (const [offset, line] of lines.slice(start, end).entries()) {
    found.set(line, found.has(line) ? undefined : start + offset);
  }
  return found;
}

/** The longest run of these pairs in which the second numbers rise, as the first ones do. */
function longestRising(pairs: readonly Range[]): Range[] {
  interface Link {
    readonly pair: Range;
    readonly before: Link | undefined;
  }
  const ends: Link[] = [];
  for (const pair of pairs) {
    const length = ends.findLastIndex((end) => end.pair[1] < pair[1]) + 1;
    ends[length] = { pair, before: ends[length - 1] };
  }
  const run: Range[] = [];
  for (let link = ends.at(-1); link; link = link.before) run.push(link.pair);
  return run.reverse();
}

/** Lines that occur once on each side anchor the two files. The stretches between them are treated alike. */
class Alignment {
  readonly pairs = new Map<number, Pair>();
  readonly #built: readonly string[];
  readonly #source: readonly string[];

  constructor(built: readonly string[], source: readonly string[]) {
    this.#built = built;
    this.#source = source;
    this.#align([0, built.length], [0, source.length]);
  }

  #align([a, aEnd]: Range, [b, bEnd]: Range): void {
    if (a >= aEnd || b >= bEnd) return;
    const partners = uniqueLines(this.#source, [b, bEnd]);
    const anchors = [...uniqueLines(this.#built, [a, aEnd])].flatMap(([text, line]): Range[] => {
      const partner = /\w/.test(text) ? partners.get(text) : undefined;
      return line === undefined || partner === undefined ? [] : [[line, partner]];
    });
    if (anchors.length === 0) {
      this.#alignByLikeness([a, aEnd], [b, bEnd]);
      return;
    }
    for (const [line, partner] of longestRising(anchors)) {
      this.#align([a, line], [b, partner]);
      this.pairs.set(line, { line: partner, likeness: 1 });
      [a, b] = [line + 1, partner + 1];
    }
    this.#align([a, aEnd], [b, bEnd]);
  }

  /** Finds the pairing in order whose likenesses add up to the most. */
  #alignByLikeness([a, aEnd]: Range, [b, bEnd]: Range): void {
    const [rows, columns] = [aEnd - a, bEnd - b];
    if (rows !== columns && rows * columns > MOST_COMPARED) return;
    const [built, source] = [this.#built.slice(a, aEnd), this.#source.slice(b, bEnd)];
    const [builtWords, sourceWords] = [built.map(wordsOf), source.map(wordsOf)];
    const likeness = (i: number, j: number): number =>
      built[i] === source[j] ? 1 : likenessOf(builtWords[i] ?? [], sourceWords[j] ?? []);
    const pair = (i: number, j: number): unknown => this.pairs.set(a + i, { line: b + j, likeness: likeness(i, j) });
    if (rows === columns && (rows * columns > MOST_COMPARED || built.every((_, i) => likeness(i, i) > 0))) {
      for (let i = 0; i < rows; i++) pair(i, i);
      return;
    }
    const totals = new Float64Array((rows + 1) * (columns + 1));
    const total = (i: number, j: number): number => totals[i * (columns + 1) + j] ?? 0;
    const ifPaired = (i: number, j: number): number =>
      likeness(i, j) < LEAST_LIKENESS ? -1 : likeness(i, j) + total(i + 1, j + 1);
    for (let i = rows - 1; i >= 0; i--) {
      for (let j = columns - 1; j >= 0; j--) {
        totals[i * (columns + 1) + j] = Math.max(ifPaired(i, j), total(i + 1, j), total(i, j + 1));
      }
    }
    for (let [i, j] = [0, 0]; i < rows && j < columns; ) {
      if (total(i, j) === ifPaired(i, j)) pair(i++, j++);
      else if (total(i, j) === total(i + 1, j)) i++;
      else j++;
    }
  }
}

/** The partner of each built line that has one. Lines come without the blanks around them. */
export function alignLines(built: readonly string[], source: readonly string[]): ReadonlyMap<number, Pair> {
  return new Alignment(built, source).pairs;
}

/** The column in `source` for one in `built`. Inside the part that differs, it is where that part begins. */
export function alignColumn(built: string, source: string, column: number): number {
  const indent = (line: string): number => line.length - line.trimStart().length;
  const [a, b] = [built.trimStart(), source.trimStart()];
  const offset = Math.max(0, column - 1 - indent(built));
  let same = 0;
  while (same < offset && a[same] === b[same]) same++;
  const rest = a.slice(offset).trimEnd();
  const isInEnding = same < offset && rest !== "" && b.trimEnd().endsWith(rest);
  return 1 + indent(source) + (isInEnding ? b.trimEnd().length - rest.length : same);
}

import { remember } from "../../../../base/cache/remember.ts";
import { half, largest, sum } from "../../../../base/geometry/numbers.ts";
import { type BaselineRoom, baselineRoom, placeBaseline, rowHeight } from "../baseline.ts";
import { type Extent, evenShare, exactly, extentOf, type Measure, towardsNatural } from "../measure.ts";

/** A visible child as one axis sees it: it covers `count` columns or rows from `start` on. */
export interface Span {
  readonly start: number;
  readonly count: number;
  readonly expands: boolean;
  readonly measure: Measure;
}

export interface LineOptions {
  /** The lines run from `first` up to `end`. Hidden children count for these too. */
  readonly first: number;
  readonly end: number;
  readonly spacing: number;
  readonly homogeneous: boolean;
}

interface Line {
  minimum: number;
  natural: number;
  readonly baseline: Extent | undefined;
  readonly room: BaselineRoom | undefined;
  /** Whether a child lies in it. Other lines get no room and no spacing. */
  isUsed: boolean;
  expands: boolean;
  size: number;
  offset: number;
}

const KINDS = ["minimum", "natural"] as const;

/** GTK adds half of a row's spare height above the baseline, and then half of what is still spare below it. */
function centredRoom(measures: readonly Measure[], height: number): BaselineRoom | undefined {
  const room = baselineRoom(measures);
  if (!room) return undefined;
  const above = placeBaseline(room, "center", height);
  return { above: exactly(above), below: exactly(room.below.minimum + half(height - above - room.below.minimum)) };
}

/** The columns, or the rows, of a grid. */
export class GridLines {
  readonly #lines: Line[];
  readonly #options: LineOptions;

  constructor(spans: readonly Span[], options: LineOptions) {
    this.#options = options;
    const singles = new Map<number, Span[]>();
    for (const span of spans) if (span.count === 1) remember(singles, span.start, () => []).push(span);
    this.#lines = Array.from({ length: options.end - options.first }, (_, index) => {
      const own = singles.get(options.first + index) ?? [];
      const measures = own.map(({ measure }) => measure);
      const { minimum, natural, baseline } = rowHeight(measures);
      const expands = own.some((span) => span.expands);
      return {
        minimum,
        natural,
        baseline,
        room: centredRoom(measures, minimum),
        isUsed: own.length > 0,
        expands,
        size: 0,
        offset: 0,
      };
    });
    const wide = spans.filter(({ count }) => count > 1);
    this.#equalize();
    for (const span of wide) this.#makeRoom(span);
    this.#equalize();
    // A wide child that expands makes all its lines expand, unless one of them does already.
    const unmet = wide.filter((span) => span.expands && !this.#under(span).some(({ expands }) => expands));
    for (const line of unmet.flatMap((span) => this.#under(span))) line.expands = true;
    for (const line of wide.flatMap((span) => this.#under(span))) line.isUsed = true;
  }

  /** The whole length, with the baseline of the line numbered `baselineAt`. */
  measure(baselineAt: number): Measure {
    const { first, spacing } = this.#options;
    const lengthOf = (lines: readonly Line[], kind: keyof Extent): number =>
      sum(lines.map((line) => line[kind] + (line.isUsed ? spacing : 0)));
    const own = this.#lines[baselineAt - first]?.baseline;
    const baseline = own && extentOf((kind) => lengthOf(this.#lines.slice(0, baselineAt - first), kind) + own[kind]);
    const lastSpacing = this.#lines.some(({ isUsed }) => isUsed) ? spacing : 0;
    return { ...extentOf((kind) => lengthOf(this.#lines, kind) - lastSpacing), baseline };
  }

  /** Shares `length` among the lines. */
  fit(length: number): this {
    const { spacing, homogeneous } = this.#options;
    const used = this.#lines.filter(({ isUsed }) => isUsed);
    const room = length - (used.length - 1) * spacing;
    const { sizes, left } = towardsNatural(used, room - sum(used.map(({ minimum }) => minimum)));
    const expanding = used.filter(({ expands }) => expands);
    let offset = 0;
    for (const [index, line] of used.entries()) {
      const extra = line.expands ? evenShare(left, expanding.length, expanding.indexOf(line)) : 0;
      line.size = homogeneous ? evenShare(room, used.length, index) : (sizes[index] ?? 0) + extra;
      line.offset = offset;
      offset += line.size + spacing;
    }
    return this;
  }

  /** Moves the lines so that the one numbered `at` has its baseline at `baseline`. */
  level(at: number, baseline: number): void {
    const line = this.#lines[at - this.#options.first];
    const shift = line?.baseline ? baseline - line.baseline.minimum - line.offset : 0;
    for (const each of this.#lines) each.offset += shift;
  }

  /** Where a child goes once the lines are fitted. */
  locate(span: Pick<Span, "start" | "count">): { offset: number; size: number; baseline: number | undefined } {
    const lines = this.#under(span);
    const size = sum(lines.map((line) => line.size)) + (span.count - 1) * this.#options.spacing;
    const room = span.count === 1 ? lines[0]?.room : undefined;
    return { offset: lines[0]?.offset ?? 0, size, baseline: room && placeBaseline(room, "center", size) };
  }

  #under({ start, count }: Pick<Span, "start" | "count">): Line[] {
    const index = start - this.#options.first;
    return this.#lines.slice(index, index + count);
  }

  #equalize(): void {
    if (!this.#options.homogeneous) return;
    const longest = extentOf((kind) => largest(this.#lines.map((line) => line[kind])));
    for (const line of this.#lines) Object.assign(line, longest);
  }

  /** Lengthens the lines under a wide child, those that expand if there are any. Later lines get the odd pixels. */
  #makeRoom(span: Span): void {
    const lines = this.#under(span);
    const growing = lines.some(({ expands }) => expands) ? lines.filter(({ expands }) => expands) : lines;
    for (const kind of KINDS) {
      const needed = span.measure[kind] - (span.count - 1) * this.#options.spacing;
      const missing = needed - sum(lines.map((line) => line[kind]));
      if (missing <= 0) continue;
      if (this.#options.homogeneous)
        for (const line of lines) line[kind] = Math.max(line[kind], Math.ceil(needed / span.count));
      else
        for (const [index, line] of growing.toReversed().entries())
          line[kind] += evenShare(missing, growing.length, index);
    }
  }
}

import { div, half, largest, sum } from "../../../base/geometry/numbers.ts";

/** A child of a table as one axis sees it: it covers the columns, or the rows, from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly visible: boolean;
  /** What the child asks for, without its padding. */
  readonly length: number;
  readonly padding: number;
  readonly expand: boolean;
  readonly shrink: boolean;
  readonly fill: boolean;
}

interface Track {
  length: number;
}

function isSingle({ start, end }: Span): boolean {
  return end === start + 1;
}

/** Shares `amount` out, rounding each part down so that later tracks get the remainder. */
function share(tracks: readonly Track[], amount: number): void {
  let left = amount;
  tracks.forEach((track, index) => {
    const part = div(left, tracks.length - index);
    track.length += part;
    left -= part;
  });
}

/** Takes `amount` away in equal parts, again and again, until it is all taken or each track is one pixel long. */
function squeeze(tracks: readonly Track[], amount: number): void {
  let left = amount;
  for (let open = tracks; open.length > 0 && left > 0; open = open.filter((track) => track.length > 1)) {
    for (const [index, track] of open.entries()) {
      const length = Math.max(1, track.length - div(left, open.length - index));
      left -= track.length - length;
      track.length = length;
    }
  }
}

/** The columns, or the rows, of a table. */
export class Tracks {
  readonly #tracks: Track[];
  readonly #spans: readonly Span[];
  readonly #spacing: number;
  readonly #homogeneous: boolean;

  /** Each track starts out as long as its children need. */
  constructor(spans: readonly Span[], options: { count: number; spacing: number; homogeneous: boolean }) {
    const count = largest([1, options.count, ...spans.map((span) => span.end)]);
    this.#tracks = Array.from({ length: count }, () => ({ length: 0 }));
    this.#spans = spans.filter((span) => span.visible);
    this.#spacing = options.spacing;
    this.#homogeneous = options.homogeneous;
    const growing = this.#coveredBy(spans.filter((span) => isSingle(span) && span.expand));
    for (const span of this.#spans.filter(isSingle)) this.#makeRoom(span, growing);
    this.#equalize();
    for (const span of this.#spans.filter((other) => !isSingle(other))) this.#makeRoom(span, growing);
    this.#equalize();
  }

  get length(): number {
    return this.#lengthOf(this.#tracks);
  }

  /** Grows or shrinks the tracks that allow it, towards a total of `available`. */
  fit(available: number): void {
    const spare = available - this.length;
    const expanding = this.#marked((span) => span.expand);
    if (this.#homogeneous) {
      if (expanding.size > 0) this.#divide(available);
    } else if (spare > 0) {
      share(this.#inOrder(expanding), spare);
    } else {
      const rigid = this.#marked((span) => !span.shrink);
      const yielding = this.#inOrder(this.#coveredBy(this.#spans)).filter((track) => !rigid.has(track));
      squeeze(yielding, -spare);
    }
  }

  /** Where a child goes, counted from the start of the first track. */
  locate(span: Span): { offset: number; length: number } {
    const before = sum(this.#tracks.slice(0, span.start).map((track) => track.length + this.#spacing));
    const cell = this.#lengthOf(this.#under(span));
    const length = span.fill ? Math.max(1, cell - 2 * span.padding) : span.length;
    return { offset: before + half(cell - length), length };
  }

  #under({ start, end }: Span): Track[] {
    return this.#tracks.slice(start, end);
  }

  #coveredBy(spans: readonly Span[]): Set<Track> {
    const covered = new Set<Track>();
    for (const span of spans) for (const track of this.#under(span)) covered.add(track);
    return covered;
  }

  #inOrder(chosen: ReadonlySet<Track>): Track[] {
    return this.#tracks.filter((track) => chosen.has(track));
  }

  #lengthOf(tracks: readonly Track[]): number {
    return sum(tracks.map((track) => track.length)) + (tracks.length - 1) * this.#spacing;
  }

  #makeRoom(span: Span, growing: ReadonlySet<Track>): void {
    const covered = this.#under(span);
    const missing = span.length + 2 * span.padding - this.#lengthOf(covered);
    const preferred = covered.filter((track) => growing.has(track));
    if (missing > 0) share(preferred.length > 0 ? preferred : covered, missing);
  }

  #equalize(): void {
    if (!this.#homogeneous) return;
    const longest = largest(this.#tracks.map((track) => track.length));
    for (const track of this.#tracks) track.length = longest;
  }

  #divide(available: number): void {
    for (const track of this.#tracks) track.length = 0;
    share(this.#tracks, available - this.length);
    for (const track of this.#tracks) track.length = Math.max(1, track.length);
  }

  /** The tracks that children wish something of. A child across several marks them only if no single child marks one. */
  #marked(wishes: (span: Span) => boolean): Set<Track> {
    const wishing = this.#spans.filter(wishes);
    const direct = this.#coveredBy(wishing.filter(isSingle));
    const unmet = wishing.filter((span) => !this.#under(span).some((track) => direct.has(track)));
    return new Set([...direct, ...this.#coveredBy(unmet)]);
  }
}

import { inset, intersect, type Rect, rect } from "../../base/geometry/rect.ts";
import { type Bitmap, pixelsOf } from "../../graphics/images/bitmap.ts";
import type { Shot, ShotElement } from "../../model/shot.ts";
import type { Difference } from "./differences.ts";
import { isPaint } from "./roots.ts";

/** How far outside its rectangle a element may draw, as a default button or a focus line does. */
const OVERHANG = 4;
/** The weight of a difference whose elements are not known. */
const UNKNOWN = 0.25;
/** The least weight of one that may have moved elements other than its own. */
const INDIRECT = 0.01;

/** For each corner of a pixel in `actual`, the number of changed pixels above it and to its left. */
function sumChanges(expected: Bitmap, actual: Bitmap): Uint32Array {
  const { width, height } = actual;
  const [before, after] = [pixelsOf(expected), pixelsOf(actual)];
  const sums = new Uint32Array((width + 1) * (height + 1));
  for (let y = 0; y < height; y++) {
    const shared = y < expected.height ? expected.width : 0;
    for (let x = 0, inRow = 0, corner = y * (width + 1) + 1; x < width; x++, corner++) {
      if (x >= shared || before[y * shared + x] !== after[y * width + x]) inRow++;
      sums[corner + width + 1] = (sums[corner] ?? 0) + inRow;
    }
  }
  return sums;
}

/**
 * Where the pixels changed. A value may have been edited long ago without changing a pixel, so that the snapshot was
 * never renewed; it is told from the real cause by how badly its elements fit the changed area.
 */
export class Evidence {
  readonly #shot: Shot;
  readonly #bounds: Rect;
  readonly #resized: boolean;
  readonly #sums: Uint32Array;

  constructor(shot: Shot, expected: Bitmap, actual: Bitmap) {
    this.#shot = shot;
    const { width, height } = actual;
    this.#bounds = rect(0, 0, width, height);
    this.#resized = expected.width !== width || expected.height !== height;
    this.#sums = sumChanges(expected, actual);
  }

  /** From 0, for a difference that cannot have changed these pixels, to 1. */
  weigh(difference: Difference): number {
    const { readers, entry } = difference;
    if (/^(?:un)?bind /.test(entry.property)) return UNKNOWN;
    const fit = readers ? this.#fit(readers) : this.#fitOfStyle(entry.section);
    if (!isPaint(difference)) return Math.max(fit, this.#resized ? UNKNOWN : INDIRECT);
    return this.#resized && difference.kind !== "image" ? fit * INDIRECT : fit;
  }

  /** The share of the elements that changed, and the share of the change that lies in them, as one figure. */
  #fit(readers: Iterable<ShotElement>): number {
    const elements = [...readers].filter(({ isShown }) => isShown);
    const counts = elements.map((element) => this.#changedIn(inset(element.rect, -OVERHANG))).filter(Boolean);
    if (counts.length === 0) return 0;
    const covered = counts.reduce((total, count) => total + count) / this.#changedIn(this.#bounds);
    return Math.sqrt(counts.length / elements.length) * Math.min(1, covered);
  }

  /** Nothing reads a removed line, so all that can be asked is whether any element of its style changed. */
  #fitOfStyle(section: string): number {
    const { elements, theme } = this.#shot;
    const styled = elements().filter((element) => element.sections().includes(section));
    const isKnown = styled.length > 0 && !theme.declarations.isInherited(section);
    return isKnown && this.#fit(styled) === 0 ? 0 : UNKNOWN;
  }

  #changedIn(box: Rect): number {
    const { x, y, width, height } = intersect(box, this.#bounds);
    if (width === 0 || height === 0) return 0;
    const [right, bottom] = [x + width, y + height];
    return this.#sum(right, bottom) - this.#sum(x, bottom) - this.#sum(right, y) + this.#sum(x, y);
  }

  #sum(x: number, y: number): number {
    return this.#sums[y * (this.#bounds.width + 1) + x] ?? 0;
  }
}

import type { Rect } from "../../base/geometry/rect.ts";

/** x' = a x + c y + e, and y' = b x + d y + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** The box around all that has been added. It grows in place, since every point of every shape passes through it. */
export class Extent {
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;

  addPoint(x: number, y: number): void {
    this.#add(x, y, x, y);
  }

  addBox({ x, y, width, height }: Rect): void {
    this.addPoint(x, y);
    this.addPoint(x + width, y + height);
  }

  addMoved(other: Extent, dx = 0, dy = 0): void {
    this.#add(other.#left + dx, other.#top + dy, other.#right + dx, other.#bottom + dy);
  }

  addWidened(other: Extent, margin: number): void {
    this.#add(other.#left - margin, other.#top - margin, other.#right + margin, other.#bottom + margin);
  }

  addTransformed(other: Extent, [a, b, c, d, e, f]: Matrix): void {
    if (other.#left > other.#right) return;
    for (const x of [other.#left, other.#right]) {
      for (const y of [other.#top, other.#bottom]) this.addPoint(a * x + c * y + e, b * x + d * y + f);
    }
  }

  liesIn({ x, y, width, height }: Rect): boolean {
    return this.#left >= x && this.#top >= y && this.#right <= x + width && this.#bottom <= y + height;
  }

  #add(left: number, top: number, right: number, bottom: number): void {
    this.#left = Math.min(this.#left, left);
    this.#top = Math.min(this.#top, top);
    this.#right = Math.max(this.#right, right);
    this.#bottom = Math.max(this.#bottom, bottom);
  }
}

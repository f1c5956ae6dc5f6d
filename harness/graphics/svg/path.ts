import { clamp } from "../../base/geometry/numbers.ts";
import type { Rect } from "../../base/geometry/rect.ts";
import { Extent } from "./extent.ts";
import { num } from "./number.ts";

const TURN = 2 * Math.PI;

/** Arcs become chords this close to them, as in cairo. Chromium's own flattening of small curves is coarse and lopsided. */
const GREATEST_SAG = 0.07;
const MOST_CHORDS = 256;

/** An outline, built by chaining. Angles are in radians, clockwise from the positive x axis. */
export class Path {
  /** Holds every point, control points too. */
  readonly extent = new Extent();
  #data = "";

  static rect(box: Rect): Path {
    return new Path().rect(box);
  }

  static line(x1: number, y1: number, x2: number, y2: number): Path {
    return new Path().moveTo(x1, y1).lineTo(x2, y2);
  }

  static polyline(points: readonly (readonly [number, number])[]): Path {
    return points.reduce((path, [x, y]) => path.lineTo(x, y), new Path());
  }

  static circle(x: number, y: number, radius: number): Path {
    return new Path().arc(x, y, radius, 0, TURN).close();
  }

  /** The value of an SVG `d` attribute. */
  get data(): string {
    return this.#data;
  }

  moveTo(x: number, y: number): this {
    this.extent.addPoint(x, y);
    this.#data += `M${num(x)} ${num(y)}`;
    return this;
  }

  /** On an empty path, this is where it starts. */
  lineTo(x: number, y: number): this {
    this.extent.addPoint(x, y);
    this.#data += `${this.#data ? "L" : "M"}${num(x)} ${num(y)}`;
    return this;
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    if (!this.#data) this.moveTo(x1, y1);
    this.extent.addPoint(x1, y1);
    this.extent.addPoint(x2, y2);
    this.extent.addPoint(x, y);
    this.#data += `C${num(x1)} ${num(y1)} ${num(x2)} ${num(y2)} ${num(x)} ${num(y)}`;
    return this;
  }

  /** A line to the arc's start, then the arc, clockwise. */
  arc(x: number, y: number, radius: number, from: number, to: number): this {
    const sweep = to >= from ? to - from : (((to - from) % TURN) + TURN) % TURN;
    return this.#sweep(x, y, radius, from, sweep);
  }

  /** The same, anticlockwise. */
  arcBack(x: number, y: number, radius: number, from: number, to: number): this {
    const sweep = from >= to ? from - to : (((from - to) % TURN) + TURN) % TURN;
    return this.#sweep(x, y, radius, from, -sweep);
  }

  rect(box: Rect): this {
    const { x, y, width, height } = box;
    this.extent.addBox(box);
    this.#data += `M${num(x)} ${num(y)}h${num(width)}v${num(height)}h${num(-width)}z`;
    return this;
  }

  close(): this {
    if (this.#data) this.#data += "z";
    return this;
  }

  /** Adds another path's outlines to this one. */
  add(other: Path): this {
    this.extent.addMoved(other.extent);
    this.#data += other.data;
    return this;
  }

  #sweep(x: number, y: number, radius: number, from: number, sweep: number): this {
    if (!(radius > 0)) return this.lineTo(x, y);
    const widest = 2 * Math.acos(Math.max(0, 1 - GREATEST_SAG / radius));
    const chords = clamp(Math.ceil(Math.abs(sweep) / widest), 1, MOST_CHORDS);
    for (let chord = 0; chord <= (sweep === 0 ? 0 : chords); chord++) {
      const angle = from + (sweep * chord) / chords;
      this.lineTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
    }
    return this;
  }
}

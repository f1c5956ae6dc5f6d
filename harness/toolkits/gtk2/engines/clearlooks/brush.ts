import type { Rgba } from "../../../../base/color/color.ts";
import { clamp } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import type { Ink, Stop } from "../../../../graphics/svg/ink.ts";
import type { Path } from "../../../../graphics/svg/path.ts";
import type { State } from "../../../../model/state.ts";
import type { DrawContext } from "../engine.ts";
import { drawInto, type Placement } from "../kit/orient.ts";
import { type Axis, ramp } from "../kit/ramps.ts";
import { ALL_CORNERS, type Corners, roundedRect } from "../kit/shapes.ts";
import { type Sheen, sheenStops } from "../kit/sheen.ts";
import { settleSteps } from "../kit/steps.ts";
import { OPTIONS, type Variant } from "./options.ts";
import { Palette } from "./palette.ts";

const DEFAULT_RADIUS = 3;
const GREATEST_RADIUS = 10;

/** What a part looks like in each of the four styles. */
export type ByVariant<T> = Readonly<Record<Variant, T>>;

/** A palette, and the means to draw boxes that have one set of round corners. */
export class Brush extends Palette {
  readonly context: DrawContext;
  readonly canvas: Canvas;
  readonly corners: Corners;
  /** Whether the canvas has its axes exchanged. */
  readonly #transposed: boolean;

  constructor(context: DrawContext, state: State, corners = ALL_CORNERS, transposed = false) {
    super(context.style, context.widget, state);
    this.context = context;
    this.canvas = context.canvas;
    this.corners = corners;
    this.#transposed = transposed;
  }

  rounding(corners: Corners): Brush {
    return new Brush(this.context, this.state, corners, this.#transposed);
  }

  inState(state: State): Brush {
    return new Brush(this.context, state, this.corners, this.#transposed);
  }

  get variant(): Variant {
    return this.style.option(OPTIONS.variant) ?? "CLASSIC";
  }

  /** GLOSSY and GUMMY have much in common, as have the other two. */
  get shiny(): boolean {
    return this.variant === "GLOSSY" || this.variant === "GUMMY";
  }

  get disabled(): boolean {
    return this.state === "insensitive";
  }

  get hovered(): boolean {
    return this.state === "prelight";
  }

  get focused(): boolean {
    return this.widget.hasFocus && !this.style.option(OPTIONS.disableFocus);
  }

  /** Whether the style leaves room for a rim around a border. */
  get roomy(): boolean {
    return this.style.xthickness >= 3 && this.style.ythickness >= 3;
  }

  get radius(): number {
    return clamp(this.style.option(OPTIONS.radius) ?? DEFAULT_RADIUS, 0, GREATEST_RADIUS);
  }

  /** The radius, cut down to what fits `depth` pixels inside a box. */
  radiusWithin({ width, height }: Size, depth: number): number {
    return Math.min(this.radius, width / 2 - depth, height / 2 - depth);
  }

  /** A gradient that may have steps. */
  ramp(axis: Axis, stops: readonly Stop[]): Ink {
    return ramp(axis, settleSteps(axis, stops, this.#transposed));
  }

  sheen(axis: Axis, color: Rgba, table: Sheen): Ink {
    return this.ramp(axis, sheenStops(color, table));
  }

  shape(box: Rect, radius: number): Path {
    return roundedRect(box, radius, this.corners);
  }

  fill(box: Rect, ink: Ink, radius = 0): void {
    this.canvas.fill(this.shape(box, radius), ink);
  }

  /** A line through the outermost pixels of `box`. */
  outline(box: Rect, ink: Ink, radius = 0): void {
    this.canvas.stroke(this.shape(inset(box, 0.5), radius), ink);
  }

  /** A line that reaches half a pixel beyond its ends. */
  line(path: Path, ink: Ink): void {
    this.canvas.stroke(path, ink, { cap: "square" });
  }

  /** Draws with the origin at the corner of `box`, so that parts of one size share their gradients. */
  within(box: Rect, draw: (box: Rect) => void): void {
    this.canvas.translate(box.x, box.y, () => draw(rect(0, 0, box.width, box.height)));
  }

  /** The same for a part that can lie in several ways. It gets a brush for its own axes. */
  placed(box: Rect, placement: Placement, draw: (brush: Brush, box: Rect) => void): void {
    const brush = new Brush(this.context, this.state, this.corners, placement.transpose);
    drawInto(this.canvas, box, placement, ({ width, height }) => draw(brush, rect(0, 0, width, height)));
  }
}

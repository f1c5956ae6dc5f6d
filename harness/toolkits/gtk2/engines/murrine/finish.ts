import { type Rgba, toRgba, withAlpha } from "../../../../base/color/color.ts";
import { mix, shade } from "../../../../base/color/shade.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { blend, downwards, ramp } from "../kit/ramps.ts";
import type { Look } from "./look.ts";
import { OPTIONS } from "./options.ts";
import type { Four, Pair } from "./syntax.ts";

/** How one part departs from the theme's options. Each number divides the strength of an effect. */
export interface Tuning {
  readonly gradient?: number;
  readonly border?: number;
  readonly glow?: number;
  readonly highlight?: number;
  readonly rim?: number;
  /** The part keeps its own colour in spite of `gradient_colors`. */
  readonly ownFill?: boolean;
  /** And in spite of `border_colors`. */
  readonly ownBorder?: boolean;
  /** Shades `border_colors`. */
  readonly borderTint?: number;
  /** Turns `border_shades` upside down, or uses their mean throughout. */
  readonly borderRun?: "flipped" | "even";
}

const SHADE_LISTS = [OPTIONS.borderShades, OPTIONS.shadowShades, OPTIONS.troughShades, OPTIONS.troughBorderShades];

export function mapFour<T, U>([a, b, c, d]: Four<T>, change: (item: T, index: 0 | 1 | 2 | 3) => U): Four<U> {
  return [change(a, 0), change(b, 1), change(c, 2), change(d, 3)];
}

function weakened(factor: number, divisor = 1): number {
  return 1 + (factor - 1) / divisor;
}

/** The gradients and the gloss that the options give to a part. */
export class Finish {
  readonly look: Look;
  readonly #tuning: Tuning;

  constructor(look: Look, tuning: Tuning = {}) {
    this.look = look;
    this.#tuning = tuning;
  }

  with(tuning: Tuning): Finish {
    return new Finish(this.look, { ...this.#tuning, ...tuning });
  }

  get glow(): number {
    return this.#tuned(() => this.look.get(OPTIONS.glowShade), this.#tuning.glow);
  }

  get highlight(): number {
    return this.#tuned(() => this.look.get(OPTIONS.highlightShade), this.#tuning.highlight);
  }

  get rim(): number {
    return this.#tuned(() => this.look.contrasted(this.look.get(OPTIONS.rimShade)), this.#tuning.rim);
  }

  /** Whether any list of shades is in use, which also turns some inner shadows on. */
  get isShaded(): boolean {
    const varies = (shades: readonly number[]): boolean => shades.some((factor) => factor !== 1);
    return varies(this.#givenShades) || SHADE_LISTS.some((option) => varies(this.look.get(option)));
  }

  /** From top to bottom: the two ends of the upper half, and of the lower. */
  get shades(): Four<number> {
    const lift = this.#isLifted ? this.look.get(OPTIONS.prelightShade) : 1;
    return mapFour(this.#givenShades, (factor) => weakened(factor * lift, this.#tuning.gradient));
  }

  get fixedFill(): Four<Rgba> | undefined {
    const colors = !this.#tuning.ownFill && !this.look.isDisabled && this.look.get(OPTIONS.gradientColors);
    return colors ? mapFour(colors, (color) => toRgba(color)) : undefined;
  }

  /** The colour that stands for `gradient_colors` where they are in force. */
  get fixedMiddle(): Rgba | undefined {
    const colors = this.fixedFill;
    return colors && mix(colors[1], colors[2], 0.5);
  }

  get fixedBorder(): Pair<Rgba> | undefined {
    const { ownBorder, borderTint = 1 } = this.#tuning;
    const colors = !ownBorder && !this.look.isDisabled && this.look.get(OPTIONS.borderColors);
    return colors ? [shade(toRgba(colors[0]), borderTint), shade(toRgba(colors[1]), borderTint)] : undefined;
  }

  get borderShades(): Pair<number> {
    const { border, borderRun } = this.#tuning;
    const at = (end: 0 | 1): number => this.#tuned(() => this.look.get(OPTIONS.borderShades)[end], border);
    const [top, bottom] = [at(0), at(1)];
    if (borderRun === "even") return [(top + bottom) / 2, (top + bottom) / 2];
    return borderRun === "flipped" ? [bottom, top] : [top, bottom];
  }

  /** The four colours of a face, each shaded by `factor` too. */
  faceColors(color: Rgba, factor = 1): Four<Rgba> {
    const fixed = this.fixedFill;
    return mapFour(this.shades, (step, index) => shade(fixed?.[index] ?? color, step * factor));
  }

  faceInk(color: Rgba, box: Rect, alpha = 1): Ink {
    if (this.#isLifted && !this.fixedFill && !this.isShaded) return withAlpha(color, alpha);
    const [top, above, below, bottom] = mapFour(this.faceColors(color), (tone) => withAlpha(tone, alpha));
    return ramp(downwards(box), [
      [0, top],
      [0.49, above],
      [0.49, below],
      [1, bottom],
    ]);
  }

  borderInk(color: Rgba, box: Rect, alpha = 1): Ink {
    const [colors, shades] = [this.fixedBorder, this.borderShades];
    const at = (end: 0 | 1): Rgba => withAlpha(shade(colors?.[end] ?? color, shades[end]), alpha);
    return blend(downwards(box), at(0), at(1));
  }

  /** An effect that is tuned out is not read. */
  #tuned(read: () => number, divisor: number | undefined): number {
    return divisor === OFF ? 1 : weakened(read(), divisor);
  }

  /** Only the flat glaze may have a step in the middle. */
  get #givenShades(): Four<number> {
    const shades = this.look.get(OPTIONS.gradientShades);
    const [top, above, below, bottom] = shades;
    if (above === below || this.look.get(OPTIONS.glazeStyle) === 0) return shades;
    return [top, (above + below) / 2, (above + below) / 2, bottom];
  }

  /** Fixed colours cannot follow `bg[PRELIGHT]`, so they are lightened instead. Progress is always in that state. */
  get #isLifted(): boolean {
    const { look } = this;
    return (
      look.state === "prelight" && !look.widget.isA("GtkProgressBar") && look.get(OPTIONS.gradientColors) !== false
    );
  }
}

/** In a `Tuning`, takes an effect away. */
export const OFF = Number.POSITIVE_INFINITY;

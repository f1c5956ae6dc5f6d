import { remember } from "../../../base/cache/remember.ts";
import type { Color } from "../../../base/color/color.ts";
import { clamp, sum } from "../../../base/geometry/numbers.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import {
  type FontDescription,
  PANGO_SCALE,
  type TextLayout,
  type Typesetter,
  toPixels,
} from "../../../graphics/text/types.ts";

const LARGEST_SIZE = 1000;
/** At this many pixels, rounding no longer shows in a font's proportions. */
const MEASURING_SIZE = 1000;

export function pixelSize({ size = 0, absolute }: FontDescription, dpi: number, pointsPerInch = 72): number {
  return clamp((size / PANGO_SCALE) * (absolute ? 1 : dpi / pointsPerInch), 1, LARGEST_SIZE);
}

function atSize(font: FontDescription, pixels: number): FontDescription {
  return { ...font, size: Math.round(pixels * PANGO_SCALE), absolute: true };
}

/** A font as Emacs and its widgets use it: one character after another, with no kerning and no ligatures. */
export class Pen {
  readonly ascent: number;
  readonly descent: number;
  readonly #typesetter: Typesetter;
  readonly #font: FontDescription;
  readonly #characters = new Map<string, TextLayout>();

  constructor(typesetter: Typesetter, font: FontDescription, pixels: number) {
    this.#typesetter = typesetter;
    this.#font = atSize(font, pixels);
    const { ascent, descent } = typesetter.metrics(this.#font);
    [this.ascent, this.descent] = [toPixels(ascent), toPixels(descent)];
  }

  get height(): number {
    return this.ascent + this.descent;
  }

  /** The font's own line height, which is rounded once and so can be less than `height`. */
  get lineHeight(): number {
    const { ascent, descent } = this.#typesetter.metrics(atSize(this.#font, MEASURING_SIZE));
    return Math.round((toPixels(ascent + descent - PANGO_SCALE) * pixelSize(this.#font, 0)) / MEASURING_SIZE);
  }

  widthOf(text: string): number {
    return sum([...text].map((character) => this.#layout(character).pixels.width));
  }

  /** `top` is that of the line, `ascent` above the baseline. */
  draw(canvas: Canvas, text: string, left: number, top: number, color: Color): void {
    let x = left;
    for (const character of text) {
      const layout = this.#layout(character);
      layout.draw(canvas, x, top + this.ascent - toPixels(layout.lines[0]?.baseline ?? 0), color);
      x += layout.pixels.width;
    }
  }

  #layout(text: string): TextLayout {
    return remember(this.#characters, text, () =>
      this.#typesetter.layout({ text, font: this.#font, direction: "ltr", singleParagraph: true }),
    );
  }
}

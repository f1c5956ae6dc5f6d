import { BoundedCache } from "../../base/cache/bounded-cache.ts";
import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { div, largest, sum } from "../../base/geometry/numbers.ts";
import { bundledFaces, readFaces } from "./faces.ts";
import { NO_GLYPH } from "./font.ts";
import { FontChooser } from "./font-chooser.ts";
import { FontLibrary } from "./font-library.ts";
import { Layout } from "./layout.ts";
import { checkTextSize } from "./limits.ts";
import { exactFaceName } from "./matching.ts";
import { type FontDescription, type FontMetrics, snap, type TextLayout, type TextRequest } from "./types.ts";

/** A result, and what to tell each shot that uses it. */
export interface Noted<Value> {
  readonly value: Value;
  readonly notes: readonly Diagnostic[];
}

const CHARACTERS_REMEMBERED = 100_000;
/** What an empty layout weighs, in characters. */
const LAYOUT_OVERHEAD = 10;

/** The text whose mean width Pango gives as a font's approximate character width. */
const SAMPLE = "The quick brown fox jumps over the lazy dog.";

/** Pango rounds the digits' widths to pixels, but not those of the sample. */
function measureFont(description: FontDescription, chooser: FontChooser): FontMetrics {
  const font = chooser.primary(description);
  const advances = (text: string): number[] =>
    font.shape({ before: "", text, after: "", rtl: false, script: "Latn" }, []).map(({ advance }) => advance);
  const charWidth = div(sum(advances(SAMPLE)), SAMPLE.length);
  const digitWidth = snap(largest(advances("0123456789")));
  return { ascent: font.ascent, descent: font.descent, charWidth, digitWidth, strikethrough: font.strikethrough };
}

/** The fonts of a run, and the text that has been set in them, which all its shots share. */
export class Fonts {
  readonly #library: FontLibrary;
  readonly #layouts = new BoundedCache<string, Noted<TextLayout>>(
    CHARACTERS_REMEMBERED,
    ({ value }) => value.text.length + LAYOUT_OVERHEAD,
  );
  readonly #metrics = new BoundedCache<string, Noted<FontMetrics>>(500);

  constructor(files: readonly string[]) {
    this.#library = new FontLibrary([...files.flatMap(readFaces), ...bundledFaces()]);
  }

  layout(request: TextRequest, dpi: number): Noted<TextLayout> {
    checkTextSize(request);
    const set = (chooser: FontChooser): TextLayout => new Layout(request, chooser);
    return this.#layouts.obtain(JSON.stringify([dpi, request]), () => this.#noted(dpi, set));
  }

  metrics(font: FontDescription, dpi: number): Noted<FontMetrics> {
    const measure = (chooser: FontChooser): FontMetrics => measureFont(font, chooser);
    return this.#metrics.obtain(JSON.stringify([dpi, font]), () => this.#noted(dpi, measure));
  }

  hasCharacter(font: FontDescription, character: string, dpi: number): boolean {
    return new FontChooser(this.#library, dpi).primary(font).glyphFor(character) !== NO_GLYPH;
  }

  faceName(font: FontDescription): string | undefined {
    return exactFaceName(this.#library.rank(font), font);
  }

  #noted<Value>(dpi: number, compute: (chooser: FontChooser) => Value): Noted<Value> {
    const chooser = new FontChooser(this.#library, dpi);
    return { value: compute(chooser), notes: chooser.notes.all };
  }
}

import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { div, largest } from "../geometry/numbers.ts";
import { widthOf } from "./clusters.ts";
import { bundledFaces, readFaces } from "./faces.ts";
import { FontChooser } from "./font-chooser.ts";
import { FontLibrary } from "./font-library.ts";
import { Layout } from "./layout.ts";
import { shapePlain } from "./lines.ts";
import { Memo } from "./memo.ts";
import type { FontDescription, FontMetrics, TextLayout, TextRequest } from "./types.ts";

/** A result, and what to tell each shot that uses it. */
export interface Noted<Value> {
  readonly value: Value;
  readonly notes: readonly Diagnostic[];
}

/** The text whose mean width Pango gives as a font's approximate character width. */
const SAMPLE = "The quick brown fox jumps over the lazy dog.";

function measureFont(font: FontDescription, chooser: FontChooser): FontMetrics {
  const { ascent, descent } = chooser.primary(font);
  const shape = (text: string): ReturnType<typeof shapePlain> => shapePlain({ text, spans: [], font, chooser });
  const digitWidth = largest(shape("0123456789").map(({ width }) => width));
  return { ascent, descent, charWidth: div(widthOf(shape(SAMPLE)), SAMPLE.length), digitWidth };
}

/** The fonts of a run, and the text that has been set in them, which all its shots share. */
export class Fonts {
  readonly #library: FontLibrary;
  readonly #layouts = new Memo<string, Noted<TextLayout>>(3000);
  readonly #metrics = new Memo<string, Noted<FontMetrics>>(500);

  constructor(files: readonly string[]) {
    this.#library = new FontLibrary([...files.flatMap(readFaces), ...bundledFaces()]);
  }

  layout(request: TextRequest, dpi: number): Noted<TextLayout> {
    const set = (chooser: FontChooser): TextLayout => new Layout(request, chooser);
    return this.#layouts.get(JSON.stringify([dpi, request]), () => this.#noted(dpi, set));
  }

  metrics(font: FontDescription, dpi: number): Noted<FontMetrics> {
    const measure = (chooser: FontChooser): FontMetrics => measureFont(font, chooser);
    return this.#metrics.get(JSON.stringify([dpi, font]), () => this.#noted(dpi, measure));
  }

  #noted<Value>(dpi: number, compute: (chooser: FontChooser) => Value): Noted<Value> {
    const chooser = new FontChooser(this.#library, dpi);
    return { value: compute(chooser), notes: chooser.notes.all };
  }
}

import * as hb from "harfbuzzjs";
import { BoundedCache } from "../../base/cache/bounded-cache.ts";
import { half } from "../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../base/geometry/rect.ts";
import type { Path } from "../svg/path.ts";
import type { Face } from "./faces.ts";
import { toFreeTypeGrid, traceOutline } from "./outline.ts";
import { PANGO_SCALE } from "./types.ts";

/** In Pango units, with y downwards. `cluster` is the index of the first character that the glyph stands for. */
export interface ShapedGlyph {
  readonly id: number;
  readonly cluster: number;
  readonly advance: number;
  readonly dx: number;
  readonly dy: number;
}

/** Text of one script and direction, with its neighbours, which decide how joined scripts begin and end. */
export interface ShapingInput {
  readonly before: string;
  readonly text: string;
  readonly after: string;
  readonly rtl: boolean;
  readonly script: string | undefined;
}

/** The glyph that a font gives for a character that it lacks. */
export const NO_GLYPH = 0;

const buffer = new hb.Buffer();

function ceilToPixel(units: number): number {
  return Math.ceil(units / PANGO_SCALE) * PANGO_SCALE;
}

function shape(
  font: hb.Font,
  { before, text, after, rtl, script }: ShapingInput,
  features: readonly string[],
): ShapedGlyph[] {
  buffer.reset();
  buffer.setFlags(hb.BufferFlag.BOT | hb.BufferFlag.EOT);
  buffer.setClusterLevel(hb.ClusterLevel.MONOTONE_CHARACTERS);
  buffer.addText(before + text + after, before.length, text.length);
  buffer.setDirection(rtl ? hb.Direction.RTL : hb.Direction.LTR);
  buffer.setLanguage("c");
  if (script) buffer.setScript(script);
  buffer.guessSegmentProperties();
  const parsed = features.flatMap((feature) => hb.Feature.fromString(feature) ?? []);
  hb.shape(font, buffer, parsed);
  const positions = buffer.getGlyphPositions();
  return buffer.getGlyphInfos().map(({ codepoint, cluster }, index) => {
    const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
    return { id: codepoint, cluster: cluster - before.length, advance: xAdvance, dx: xOffset, dy: -yOffset };
  });
}

/** A face at one size. All lengths are in Pango units. */
export class Font {
  readonly face: Face;
  readonly size: number;
  readonly ascent: number;
  readonly descent: number;
  /** Before rounding; the descender is negative. */
  readonly designExtents: hb.FontExtents;
  readonly #scaled: hb.Font;
  readonly #design: hb.Font;
  readonly #pixelsPerUnit: number;
  readonly #outlines = new BoundedCache<number, Path>(2000);
  readonly #shaped = new BoundedCache<string, readonly ShapedGlyph[]>(20_000, (_, key) => key.length);

  constructor(face: Face, size: number, variations: string = "") {
    this.face = face;
    this.size = size;
    const file = face.open();
    // HarfBuzz throws on anything but ASCII, which no axis has.
    const axes = variations
      .split(",")
      .flatMap((axis) => (/^[ -~]+$/.test(axis) && hb.Variation.fromString(axis)) || []);
    this.#design = new hb.Font(file);
    this.#scaled = new hb.Font(file);
    this.#scaled.setScale(size, size);
    if (axes.length > 0) for (const font of [this.#design, this.#scaled]) font.setVariations(axes);
    this.#pixelsPerUnit = toFreeTypeGrid(size / PANGO_SCALE) / file.upem;
    this.designExtents = this.#scaled.hExtents();
    this.ascent = ceilToPixel(this.designExtents.ascender);
    this.descent = ceilToPixel(-this.designExtents.descender);
  }

  glyphFor(character: string): number {
    return this.#scaled.nominalGlyph(character.codePointAt(0) ?? 0) ?? NO_GLYPH;
  }

  /** A measure from the font's tables, or 0 when it has none. */
  metric(name: keyof typeof hb.MetricsTag): number {
    return this.#scaled.getMetricPosition(hb.MetricsTag[name]) ?? 0;
  }

  /** How far above the baseline a line through the text lies. */
  get strikethrough(): number {
    return this.metric("STRIKEOUT_OFFSET") || half(this.ascent);
  }

  hasFeature(tag: string): boolean {
    return this.face.open().getTableFeatureTags("GSUB").includes(tag);
  }

  outline(id: number): Path {
    return this.#outlines.obtain(id, () => traceOutline(this.#design.glyphToJson(id), this.#pixelsPerUnit));
  }

  /** The whole pixels that a glyph touches, relative to its origin. */
  ink(id: number): Rect {
    const { xBearing = 0, yBearing = 0, width = 0, height = 0 } = this.#design.glyphExtents(id) ?? {};
    const edge = (units: number, round: (pixels: number) => number): number =>
      round(toFreeTypeGrid(units * this.#pixelsPerUnit)) * PANGO_SCALE;
    const [left, top] = [edge(xBearing, Math.floor), edge(-yBearing, Math.floor)];
    return rect(left, top, edge(xBearing + width, Math.ceil) - left, edge(-yBearing - height, Math.ceil) - top);
  }

  /** Glyphs from left to right. */
  shape(input: ShapingInput, features: readonly string[]): readonly ShapedGlyph[] {
    const { before, text, after, rtl, script } = input;
    const key = `${features}:${rtl}:${script}:${before.length}:${text.length}:${before}${text}${after}`;
    return this.#shaped.obtain(key, () => shape(this.#scaled, input, features));
  }
}
